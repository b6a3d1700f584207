package org.pitledger.service.platform.storage;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Supplier;

/** The folder that holds a ledger's keys and, where it is embedded, its database. Its files are private. */
public final class DataFolder {
    /** Marks a copy that was restored only to be checked. */
    public static final String TRIAL_FILE = "trial";

    private final Path root;
    private final boolean trial;

    private DataFolder(Path root, boolean trial) {
        this.root = root;
        this.trial = trial;
    }

    /** Opens the folder, creating it if need be. */
    public static DataFolder at(Path path) {
        Path root = path.toAbsolutePath().normalize();
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
                Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
            }
            Files.delete(Files.createTempFile(root, ".probe", ""));
            return new DataFolder(root, Files.isRegularFile(root.resolve(TRIAL_FILE)));
        } catch (IOException e) {
            throw FullDisk.behind(e, root)
                    .orElseGet(() -> new StartFailure(
                            "The data folder %s cannot be written (%s); name another with --data."
                                    .formatted(root, reason(e)),
                            e));
        }
    }

    /** Whether its ledger is a trial, which appends nothing, signs nothing and stays away from Kafka. */
    public boolean isTrial() {
        return trial;
    }

    /** The same folder as a trial, for this run only. */
    public DataFolder asTrial() {
        return new DataFolder(root, true);
    }

    /** Refuses to go on without a secret that the database depends on, since a new one would not fit it. */
    public void requireSecret(String name, String costOfANewOne) {
        if (Files.notExists(resolve(name))) {
            throw new StartFailure(
                    "%s is missing. Put back its copy; or, if it is lost, run bin/ledger new-secret %s, which %s."
                            .formatted(resolve(name), name, costOfANewOne));
        }
    }

    public Path path() {
        return root;
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** The text of a file, made on first use. Where several nodes race, all get the winner's. */
    public String keep(String name, Supplier<String> firstText) {
        Path file = resolve(name);
        try {
            if (Files.notExists(file)) {
                publishOnce(file, firstText.get() + "\n");
            }
            String text = Files.readString(file).strip();
            if (text.isEmpty()) {
                throw new StartFailure("The file %s is empty; put back its backup.".formatted(file));
            }
            return text;
        } catch (IOException e) {
            throw FullDisk.behind(e, root)
                    .orElseGet(
                            () -> new StartFailure("The file %s cannot be used (%s).".formatted(file, reason(e)), e));
        }
    }

    /** Replaces a file so that a crash leaves the old text or the new, whole. */
    public void replace(String name, String text) throws IOException {
        Files.move(temporary(text), resolve(name), ATOMIC_MOVE);
        flush(root);
    }

    private void publishOnce(Path file, String text) throws IOException {
        Path temporary = temporary(text);
        try {
            // Unlike a rename, a hard link fails where the file exists.
            Files.createLink(file, temporary);
        } catch (FileSystemException existsOrNoHardLinks) {
            if (Files.notExists(file)) {
                Files.move(temporary, file);
            }
        } finally {
            Files.deleteIfExists(temporary);
        }
        flush(root);
    }

    /** A temporary file is readable by its owner alone from the start. */
    private Path temporary(String text) throws IOException {
        Path temporary = Files.createTempFile(root, ".draft", "");
        try {
            flush(Files.writeString(temporary, text));
            return temporary;
        } catch (IOException e) {
            // On a full disk, every try would leave one behind.
            Files.deleteIfExists(temporary);
            throw e;
        }
    }

    /** Syncs a file, or a folder's entries, to disk. */
    public static void flush(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, READ)) {
            channel.force(true);
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in its way";
        }
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : "the system does not allow it";
    }
}
