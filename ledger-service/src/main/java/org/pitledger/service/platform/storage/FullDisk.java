package org.pitledger.service.platform.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises a full disk behind a failed start, where Java or PostgreSQL would name some other cause or none. */
public final class FullDisk {
    /** PostgreSQL needs room for a segment of its write-ahead log. */
    private static final long MIN_FREE_BYTES = 16 * 1024 * 1024;

    private FullDisk() {}

    /** The system's own words count too, since a program that fails may free what it had written. */
    public static Optional<StartFailure> behind(Throwable failure, Path folder) {
        boolean full = (Files.isDirectory(folder) && folder.toFile().getUsableSpace() < MIN_FREE_BYTES)
                || Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .filter(cause -> cause instanceof IOException)
                        .anyMatch(cause -> String.valueOf(cause.getMessage())
                                .matches("(?s).*(No space left on device|Disk quota exceeded).*"));
        return full
                ? Optional.of(StartFailure.temporary(
                        "The disk that holds %s is full; make room, but delete nothing under postgres/."
                                .formatted(folder),
                        failure))
                : Optional.empty();
    }
}
