package org.pitledger.service.platform.storage;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs that ship with the service. */
final class BundledPostgres {
    private BundledPostgres() {}

    /** Their folder is named for the archive's checksum, so a release with other programs never runs the old ones. */
    static Path unpackedIn(DataFolder folder) throws IOException {
        Path home = folder.resolve("postgres-programs-%08x".formatted(checksum()));
        if (Files.notExists(home)) {
            Path temporary = folder.resolve("postgres-programs-draft");
            FileSystemUtils.deleteRecursively(temporary);
            unpack(temporary);
            Files.move(temporary, home, ATOMIC_MOVE);
        }
        return home;
    }

    private static long checksum() throws IOException {
        try (var bytes = new CheckedInputStream(archive(), new CRC32())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return bytes.getChecksum().getValue();
        }
    }

    private static void unpack(Path target) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = target.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? path : path.resolveSibling(""));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
                }
            }
        }
    }

    private static InputStream archive() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replace("mac os x", "darwin");
        String processor =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        InputStream archive =
                BundledPostgres.class.getResourceAsStream("/postgres-%s-%s.txz".formatted(system, processor));
        if (archive == null) {
            throw new StartFailure(
                    "No PostgreSQL is included for %s on %s; set %s to the folder of your own programs, or SPRING_DATASOURCE_URL to a server."
                            .formatted(system, processor, PostgresPrograms.VARIABLE));
        }
        return archive;
    }
}
