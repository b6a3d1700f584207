package org.pitledger.service.recording.livecards;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitledger.proofs.Hash;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.WithheldEntry;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.schemas.json.EntryWriter;
import org.pitledger.service.log.Log;
import org.springframework.stereotype.Component;

/** The log's leaves, safe to serve: the exact bytes, or for an entry with live cards a stand-in with its hash. */
@Component
public class RedactedLog {
    private final Log log;
    private final LiveCardFilter liveCards;

    RedactedLog(Log log, LiveCardFilter liveCards) {
        this.log = log;
        this.liveCards = liveCards;
    }

    /** Up to {@code count} lines from the index {@code start} on. */
    public List<Line> read(long start, int count) {
        return redact(log.leaves(start, count));
    }

    /** One line for each of these leaves, which come in the log's order. */
    public List<Line> redact(List<byte[]> leaves) {
        // A round that ends among these leaves has no secrets, which spares reading nearly all of them.
        List<@Nullable EntryHeader> headers = new ArrayList<>();
        Set<String> ended = new HashSet<>();
        for (byte[] leaf : leaves) {
            EntryHeader header = EntryHeader.at(leaf);
            headers.add(header);
            if (header != null && header.endsRound()) {
                ended.add(header.stream());
            }
        }
        List<@Nullable Entry> entries = new ArrayList<>();
        for (int i = 0; i < leaves.size(); i++) {
            EntryHeader header = headers.get(i);
            entries.add(header != null && ended.contains(header.stream()) ? null : readable(leaves.get(i)));
        }
        Set<Long> secret = liveCards
                .among(entries.stream().filter(Objects::nonNull).toList())
                .keySet();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < leaves.size(); i++) {
            Entry entry = entries.get(i);
            byte[] leaf = leaves.get(i);
            lines.add(entry != null && secret.contains(entry.index()) ? standIn(entry, leaf) : new Line(leaf, false));
        }
        return lines;
    }

    /** A leaf that was damaged in the database is served as it is, so that an audit can expose it. */
    private static @Nullable Entry readable(byte[] leaf) {
        try {
            return EntryReader.read(leaf);
        } catch (Refusal damaged) {
            return null;
        }
    }

    private static Line standIn(Entry entry, byte[] leaf) {
        var withheld = new WithheldEntry(
                entry.index(),
                entry.event().stream(),
                entry.event().seq(),
                Hash.leaf(leaf).base64());
        return new Line(EntryWriter.write(withheld), true);
    }

    /** One JSON object, with no line break. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Line(byte[] bytes, boolean isStandIn) {}
}
