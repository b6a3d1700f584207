package org.pitledger.replay.audit;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.replay.ledger.LogFeed;
import org.pitledger.replay.rounds.Spool;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.schemas.json.EntryWriter;

/** A private temporary file of entries, made when the first are written. */
final class EntryFile implements AutoCloseable {
    private @Nullable FileChannel channel;

    /** Gives the place from which {@link #read} returns them. */
    Place write(List<Entry> entries) {
        var lines = new ByteArrayOutputStream();
        for (Entry entry : entries) {
            lines.writeBytes(EntryWriter.write(entry));
            lines.write('\n');
        }
        try {
            channel = channel == null ? Spool.newPrivateFile() : channel;
            long offset = channel.size();
            lines.writeTo(Channels.newOutputStream(channel.position(offset)));
            return new Place(offset, lines.size());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    List<Entry> read(Place place) {
        try {
            byte[] lines = Channels.newInputStream(requireNonNull(channel).position(place.offset()))
                    .readNBytes(place.length());
            return LogFeed.lines(lines, Integer.MAX_VALUE).stream()
                    .map(EntryReader::read)
                    .toList();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static Failure failure(IOException e) {
        return Failure.of(
                "the log's open and corrected rounds cannot be kept in " + System.getProperty("java.io.tmpdir") + " ("
                        + Failure.reason(e) + "); make room there, and audit again");
    }

    record Place(long offset, int length) {}
}
