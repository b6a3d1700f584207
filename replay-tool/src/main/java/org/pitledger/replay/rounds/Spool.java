package org.pitledger.replay.rounds;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.replay.terminal.Failure;

/** Keeps what comes through a pipe in private temporary files, so that it can be read twice. */
public final class Spool implements AutoCloseable {
    private final List<FileChannel> copies = new ArrayList<>();

    /** Closing it deletes it. On Unix its name is removed at once, so not even a kill leaves cards behind. */
    public static FileChannel newPrivateFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("pit-ledger-replay", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    public EventFile toReadTwice(EventFile file) {
        if (file.canBeReadTwice()) {
            return file;
        }
        try (InputStream in = file.open()) {
            FileChannel copy = newPrivateFile();
            copies.add(copy);
            long size = in.transferTo(Channels.newOutputStream(copy));
            return new EventFile(
                    file.name(), size, () -> EventFile.leftOpen(Channels.newInputStream(copy.position(0))));
        } catch (IOException e) {
            throw Failure.of(file.name() + ": this cannot be copied to " + System.getProperty("java.io.tmpdir") + " ("
                    + Failure.reason(e) + "); save it as a file, and give that");
        }
    }

    @Override
    public void close() {
        try {
            for (FileChannel copy : copies) {
                copy.close();
            }
        } catch (IOException e) {
            throw Failure.of("A temporary file cannot be removed: " + Failure.reason(e));
        }
    }
}
