package org.pitledger.service.log.projections;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.DigestUtils;

/** The SQL that creates a projection's tables. */
record ProjectionSchema(String name, String sql) {

    static ProjectionSchema of(Projection projection) {
        try {
            var definition = new ClassPathResource("projections/" + projection.name() + ".sql");
            return new ProjectionSchema(projection.name(), definition.getContentAsString(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A node of another release, with other tables, cannot take this duty. */
    String duty() {
        return "projection " + name + " " + digest();
    }

    /** Tells one version from another; it guards nothing. */
    String digest() {
        return DigestUtils.md5DigestAsHex(sql.getBytes(UTF_8));
    }
}
