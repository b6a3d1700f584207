package org.pitledger.service.access;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.storage.RandomSecrets;
import org.springframework.session.Session;

/** A session as one request holds it. It notes what changed, so that most requests write nothing. */
final class BrowserSession implements Session {
    static final Duration IDLE = Duration.ofHours(1);

    private final HashMap<String, Object> attributes;
    private final Instant loadedUse;
    private String id;
    private @Nullable String storedId;
    private boolean changed;

    /** {@code storedId} is null for a session that has no row yet. */
    BrowserSession(@Nullable String storedId, Map<String, Object> attributes, Instant usedAt) {
        this.id = storedId == null ? newId() : storedId;
        this.storedId = storedId;
        this.attributes = new HashMap<>(attributes);
        this.loadedUse = usedAt;
    }

    @Nullable
    String storedId() {
        return storedId;
    }

    boolean isChanged() {
        return changed;
    }

    Serializable attributes() {
        return attributes;
    }

    void stored() {
        storedId = id;
        changed = false;
    }

    @Override
    public String getId() {
        return id;
    }

    @Override
    public String changeSessionId() {
        id = newId();
        changed = true;
        return id;
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> @Nullable T getAttribute(String name) {
        return (T) attributes.get(name);
    }

    @Override
    public Set<String> getAttributeNames() {
        return Set.copyOf(attributes.keySet());
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        if (value == null) {
            removeAttribute(name);
        } else {
            attributes.put(name, value);
            changed = true;
        }
    }

    @Override
    public void removeAttribute(String name) {
        changed |= attributes.remove(name) != null;
    }

    /** Not kept: a sign-in's age is in its {@link Ticket}. */
    @Override
    public Instant getCreationTime() {
        return loadedUse;
    }

    @Override
    public Instant getLastAccessedTime() {
        return loadedUse;
    }

    /** {@link BrowserSessions} goes by the service's clock instead. */
    @Override
    public void setLastAccessedTime(Instant moment) {}

    @Override
    public Duration getMaxInactiveInterval() {
        return IDLE;
    }

    @Override
    public void setMaxInactiveInterval(Duration interval) {
        throw new UnsupportedOperationException("every session ends after the same idle time");
    }

    /** An expired one is never loaded. */
    @Override
    public boolean isExpired() {
        return false;
    }

    private static String newId() {
        return RandomSecrets.ofBytes(32);
    }
}
