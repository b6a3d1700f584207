package org.pitledger.replay.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.LogLine;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.EntryReader;

/** A ledger's log, page by page from its first entry. An entry whose cards are still secret comes as its hash. */
public final class LogFeed {
    private static final int PAGE = 4_000;

    private final LedgerClient ledger;

    public LogFeed(LedgerClient ledger) {
        this.ledger = ledger;
    }

    /** How many entries the ledger says that it has now. */
    public long size() {
        Answer status = ledger.get("/status");
        return status.number("events").orElseThrow(() -> ledger.notALedger("/status", status));
    }

    /** Fetches the first {@code size} entries. Reading a page is left to the caller, and to any thread. */
    public void read(long size, Consumer<Page> pages) {
        long start = 0;
        while (start < size) {
            Page page = page(start, size);
            if (page.leaves().isEmpty()) {
                throw ledger.failure("gave no entry " + start + ", though its log has " + size + "; audit the ledger");
            }
            pages.accept(page);
            start += page.leaves().size();
        }
    }

    /** Some of the entries from {@code start} up to {@code size}; none where the ledger has none. */
    public Page page(long start, long size) {
        int count = (int) Math.min(PAGE, size - start);
        Answer answer = ledger.get("/log/entries?start=" + start + "&count=" + count + "&live=hash");
        return new Page(start, lines(answer.body(), count));
    }

    /** The first {@code most} lines, without their line feeds. */
    public static List<byte[]> lines(byte[] body, int most) {
        List<byte[]> lines = new ArrayList<>();
        int from = 0;
        while (from < body.length && lines.size() < most) {
            int to = from;
            while (to < body.length && body[to] != '\n') {
                to++;
            }
            lines.add(Arrays.copyOfRange(body, from, to));
            from = to + 1;
        }
        return lines;
    }

    /** Entries from the index {@code start} on, each as the exact bytes that were served. */
    public record Page(long start, List<byte[]> leaves) {

        /**
         * Reads the entries.
         *
         * @throws Failure at the first that cannot be read or is out of its place
         */
        public List<LogLine> read() {
            List<LogLine> lines = new ArrayList<>(leaves.size());
            for (byte[] leaf : leaves) {
                long index = start + lines.size();
                try {
                    LogLine line = EntryReader.readLine(leaf);
                    if (line.index() != index) {
                        throw Refusal.invalid("entry " + line.index() + " was served in its place; audit the ledger");
                    }
                    lines.add(line);
                } catch (Refusal refusal) {
                    throw failureAt(index, refusal);
                }
            }
            return lines;
        }
    }

    public static Failure failureAt(long index, Refusal refusal) {
        return Failure.at("log entry " + index, refusal);
    }
}
