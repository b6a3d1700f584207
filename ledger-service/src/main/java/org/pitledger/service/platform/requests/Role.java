package org.pitledger.service.platform.requests;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A job that a caller may do. */
public enum Role {
    TABLE,
    SURVEILLANCE,
    ACCOUNTING,
    AUDITOR,
    ADMIN;

    /** The role with this id, in any letter case. */
    public static Optional<Role> find(String id) {
        return Arrays.stream(values())
                .filter(role -> role.name().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    /** The published spelling, as in {@code surveillance}. */
    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
