package org.pitledger.replay.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.ListView;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.RoundFact.RoundVoided;
import org.pitledger.schemas.events.UnknownFact;
import org.pitledger.schemas.json.EntryWriter;

/** The entries that an audit will need again: in memory up to a limit in bytes, and beyond that in a temporary file. */
final class HeldEntries implements AutoCloseable {
    private static final int CHUNK_ENTRIES = 256;

    /** What an entry of a round or shift takes on the heap, its free text aside. */
    private static final int PLAIN_ENTRY_BYTES = 400;

    private final long maxBytes;
    private final EntryFile file = new EntryFile();
    private final Set<Series> inMemory = new LinkedHashSet<>();
    private long bytes;
    private EntryFile.@Nullable Place lastPlace;
    private List<Entry> lastRead = List.of();

    HeldEntries(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    Series newSeries() {
        return new Series();
    }

    @Override
    public void close() {
        file.close();
    }

    private List<Entry> read(EntryFile.Place place) {
        if (!place.equals(lastPlace)) {
            lastRead = file.read(place);
            lastPlace = place;
        }
        return lastRead;
    }

    private static long heapBytes(Entry entry) {
        Event event = entry.event();
        int text = event.ext() == null ? 0 : event.ext().length();
        if (event.fact() instanceof RoundVoided voided) {
            text += voided.reason().length();
        } else if (event.fact() instanceof CorrectionFact && canBeWritten(entry)) {
            text += EntryWriter.write(entry).length;
        }
        return PLAIN_ENTRY_BYTES + (long) Character.BYTES * text;
    }

    /** An event of a later release was read only in part. */
    private static boolean canBeWritten(Entry entry) {
        Fact fact = entry.event().fact();
        if (fact instanceof AmendmentProposed amendment) {
            return amendment.edits().stream()
                    .noneMatch(edit -> edit.event() != null && edit.event().fact() instanceof UnknownFact);
        }
        return !(fact instanceof UnknownFact);
    }

    /** Entries in the order in which they were added. */
    final class Series {
        private final NavigableMap<Integer, Supplier<List<Entry>>> chunksByStart = new TreeMap<>();
        private List<Entry> newest = new ArrayList<>();
        private long newestBytes;
        private int inChunks;

        void add(Entry entry) {
            if (newest.isEmpty()) {
                inMemory.add(this);
            }
            newest.add(entry);
            long more = heapBytes(entry);
            newestBytes += more;
            bytes += more;
            if (bytes > maxBytes) {
                List.copyOf(inMemory).forEach(Series::moveToFile);
            }
        }

        int size() {
            return inChunks + newest.size();
        }

        /** Those added so far, read from the file as they are used. */
        List<Entry> view() {
            return new ListView<>(size(), this::get);
        }

        /** Says that nothing more will be added, and that the caller is about to drop it. */
        void release() {
            inMemory.remove(this);
            bytes -= newestBytes;
            newestBytes = 0;
        }

        private Entry get(int place) {
            if (place >= inChunks) {
                return newest.get(place - inChunks);
            }
            var chunk = requireNonNull(chunksByStart.floorEntry(place));
            return chunk.getValue().get().get(place - chunk.getKey());
        }

        private void moveToFile() {
            for (int from = 0; from < newest.size(); from += CHUNK_ENTRIES) {
                List<Entry> chunk = List.copyOf(newest.subList(from, Math.min(newest.size(), from + CHUNK_ENTRIES)));
                if (chunk.stream().allMatch(HeldEntries::canBeWritten)) {
                    EntryFile.Place place = file.write(chunk);
                    chunksByStart.put(inChunks + from, () -> read(place));
                } else {
                    chunksByStart.put(inChunks + from, () -> chunk);
                }
            }
            inChunks += newest.size();
            newest = new ArrayList<>();
            release();
        }
    }
}
