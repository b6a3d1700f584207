package org.pitledger.service.platform.requests;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request that cannot be met, with a message for people and a {@code code} that programs can rely on. */
public final class RequestRefused extends RuntimeException {

    /** Why, in the broadest terms. */
    public enum Kind {
        INVALID,
        TOO_LARGE,
        UNKNOWN_CALLER,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        UNAVAILABLE
    }

    private final Kind kind;
    private final String code;
    private final Map<String, Object> details = new LinkedHashMap<>();
    private @Nullable Duration retryAfter;

    public RequestRefused(Kind kind, String code, String message) {
        super(message);
        this.kind = kind;
        this.code = code;
    }

    public static RequestRefused invalidParameter(String message) {
        return new RequestRefused(Kind.INVALID, "invalid-parameter", message);
    }

    /** What is wrong with one field of a request or form. */
    public static RequestRefused invalidField(String field, String message) {
        return invalidParameter(message).atField(field);
    }

    public static RequestRefused tooLarge(String message) {
        return new RequestRefused(Kind.TOO_LARGE, "too-large", message);
    }

    public static RequestRefused forbidden(String message) {
        return new RequestRefused(Kind.FORBIDDEN, "forbidden", message);
    }

    public static RequestRefused notFound(String message) {
        return new RequestRefused(Kind.NOT_FOUND, "not-found", message);
    }

    /** A request that is well formed, but that what the ledger holds does not allow. */
    public static RequestRefused conflict(String code, String message) {
        return new RequestRefused(Kind.CONFLICT, code, message);
    }

    /** A temporary failure: the same request may simply be sent again. */
    public static RequestRefused unavailable(String message) {
        return new RequestRefused(Kind.UNAVAILABLE, "unavailable", message).retryAfter(Duration.ofSeconds(2));
    }

    /** Adds a detail for programs, such as the {@code line} at fault. */
    public RequestRefused with(String name, Object value) {
        details.put(name, value);
        return this;
    }

    public RequestRefused atField(String field) {
        return with("field", field);
    }

    public RequestRefused retryAfter(Duration wait) {
        retryAfter = wait;
        return this;
    }

    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return code;
    }

    public Map<String, Object> details() {
        return Collections.unmodifiableMap(details);
    }

    /** The field at fault, for a form to point at; empty where it is no one field's. */
    public String field() {
        return details.get("field") instanceof String field ? field : "";
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
