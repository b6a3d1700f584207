package org.pitledger.service.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the installed programs that some tests need. Without one such a test is skipped, or fails where CI is set. */
public final class Programs {
    private Programs() {}

    /** The first of these names that is on the PATH, or where Debian keeps its servers. */
    public static Path require(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> folders().map(folder -> folder.resolve(name)))
                .filter(Files::isExecutable)
                .findFirst();
        String missing = "This test needs %s on the PATH.".formatted(names[0]);
        if (found.isEmpty() && System.getenv("CI") != null) {
            throw new AssertionError(missing);
        }
        assumeTrue(found.isPresent(), missing);
        return found.orElseThrow();
    }

    /** PostgreSQL and PgBouncer refuse to run as root, so root runs them in a user namespace, as the service does. */
    public static ProcessBuilder unprivileged(Object... words) {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("unshare", "--user"));
        }
        Stream.of(words).map(String::valueOf).forEach(command::add);
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        return builder;
    }

    private static Stream<Path> folders() {
        Stream<Path> postgres = Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Arrays::stream)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin"));
        return Stream.concat(
                Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":")).map(Path::of), postgres);
    }
}
