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

    /** The task's name. It includes the layout, so a node of a release with other tables cannot take it. */
    String task() {
        return "projection " + name + " " + digest();
    }

    /** Identifies a version of the schema; it is not a security check. */
    String digest() {
        return DigestUtils.md5DigestAsHex(sql.getBytes(UTF_8));
    }
}
