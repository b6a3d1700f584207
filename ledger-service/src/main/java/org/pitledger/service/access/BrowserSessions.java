package org.pitledger.service.access;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.session.SessionRepository;
import org.springframework.stereotype.Repository;
import org.springframework.util.SerializationUtils;

/**
 * Keeps sessions in the database, so that any node takes any request. Spring Session's own JDBC store would show the
 * database's administrator every cookie, and deserialise whatever they wrote. Here a row is found by a keyed hash of the
 * cookie, and only bytes that this ledger encrypted for that very cookie are ever read.
 */
@Repository
class BrowserSessions implements SessionRepository<BrowserSession> {
    private static final Duration NOTE_USE_EVERY = Duration.ofMinutes(1);

    private final JdbcClient database;
    private final AccessKey key;
    private final Clock clock;

    BrowserSessions(JdbcClient database, AccessKey key, Clock clock) {
        this.database = database;
        this.key = key;
        this.clock = clock;
    }

    @Override
    public BrowserSession createSession() {
        return new BrowserSession(null, Map.of(), clock.instant());
    }

    @Override
    public @Nullable BrowserSession findById(String id) {
        return database.sql("SELECT attributes, used_at FROM browser_session WHERE id = ? AND used_at > ?")
                .params(rowOf(id), now().minus(BrowserSession.IDLE))
                .query((row, number) -> {
                    Instant usedAt = row.getObject(2, OffsetDateTime.class).toInstant();
                    return key.decrypt(id, row.getBytes(1))
                            .flatMap(BrowserSessions::attributes)
                            .map(attributes -> new BrowserSession(id, attributes, usedAt));
                })
                .optional()
                .flatMap(Function.identity())
                .orElse(null);
    }

    /** Never an upsert: a request still in flight must not bring back a session that was signed out. */
    @Override
    public void save(BrowserSession session) {
        String storedId = session.storedId();
        if (storedId == null) {
            database.sql("INSERT INTO browser_session (id, attributes, used_at) VALUES (?, ?, ?)")
                    .params(rowOf(session.getId()), encrypted(session), now())
                    .update();
        } else if (session.isChanged()) {
            database.sql("UPDATE browser_session SET id = ?, attributes = ?, used_at = ? WHERE id = ?")
                    .params(rowOf(session.getId()), encrypted(session), now(), rowOf(storedId))
                    .update();
        } else if (clock.instant().isAfter(session.getLastAccessedTime().plus(NOTE_USE_EVERY))) {
            database.sql("UPDATE browser_session SET used_at = ? WHERE id = ?")
                    .params(now(), rowOf(storedId))
                    .update();
        }
        session.stored();
    }

    @Override
    public void deleteById(String id) {
        database.sql("DELETE FROM browser_session WHERE id = ?")
                .param(rowOf(id))
                .update();
    }

    @Scheduled(fixedDelay = 10, initialDelay = 10, timeUnit = TimeUnit.MINUTES)
    void forgetIdle() {
        database.sql("DELETE FROM browser_session WHERE used_at < ?")
                .param(now().minus(BrowserSession.IDLE))
                .update();
    }

    private String rowOf(String id) {
        return key.seal("session", id);
    }

    private byte[] encrypted(BrowserSession session) {
        return key.encrypt(session.getId(), requireNonNull(SerializationUtils.serialize(session.attributes())));
    }

    /** What another release wrote may be unreadable; its user signs in again. */
    @SuppressWarnings("unchecked")
    private static Optional<Map<String, Object>> attributes(byte[] authentic) {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(authentic))) {
            return Optional.of((Map<String, Object>) in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
