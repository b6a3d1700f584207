package org.pitledger.replay.importing;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.replay.ledger.Answer;
import org.pitledger.replay.ledger.LedgerClient;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.schemas.json.EventSink;
import org.pitledger.schemas.json.EventWriter;

/** Sends events in order, a request at a time, and remembers where each came from until it is acknowledged. */
final class EventDelivery {
    private static final String ROUTE = "/events";

    /** Well within the limits on a request, so that a live table's events never wait long behind one. */
    private static final int REQUEST_EVENTS = EventLimits.REQUEST_EVENTS / 5;

    private static final int REQUEST_BYTES = EventLimits.REQUEST_BYTES / 8;

    private final LedgerClient ledger;
    private final ByteArrayOutputStream request = new ByteArrayOutputStream();
    private final List<Origin> origins = new ArrayList<>();
    private long accepted;
    private long duplicates;

    EventDelivery(LedgerClient ledger) {
        this.ledger = ledger;
    }

    EventSink from(EventFile file) {
        return new SendableEvents() {
            @Override
            void accept(Event event, long line) {
                add(event, new Origin(file.name(), line));
            }
        };
    }

    void flush() {
        if (origins.isEmpty()) {
            return;
        }
        Answer answer = ledger.post(ROUTE, request.toByteArray());
        long line = answer.number("line").orElse(0L);
        if (answer.status() != 200 && line >= 1 && line <= origins.size()) {
            throw origins.get((int) line - 1).refused(answer);
        }
        ledger.require(answer, ROUTE);
        long fresh = answer.number("accepted").orElseThrow(() -> ledger.notALedger(ROUTE, answer));
        long repeated = answer.number("duplicates").orElseThrow(() -> ledger.notALedger(ROUTE, answer));
        if (fresh + repeated != origins.size()) {
            throw ledger.failure("acknowledged " + (fresh + repeated) + " of " + origins.size()
                    + " events; check what stands between you and the ledger");
        }
        accepted += fresh;
        duplicates += repeated;
        request.reset();
        origins.clear();
    }

    String inWords() {
        return "The ledger acknowledged " + CountText.of(accepted + duplicates, "event") + ": " + CountText.of(accepted)
                + " accepted, " + CountText.of(duplicates, "duplicate") + ".";
    }

    private void add(Event event, Origin origin) {
        byte[] json = EventWriter.write(event);
        if (origins.size() == REQUEST_EVENTS || request.size() + json.length >= REQUEST_BYTES) {
            flush();
        }
        request.writeBytes(json);
        request.write('\n');
        origins.add(origin);
    }

    private record Origin(String file, long line) {
        Failure refused(Answer answer) {
            return Failure.of(file + ":" + line + ": the ledger refused this: "
                    + answer.text("detail").orElse("it gave no reason")
                    + answer.text("code").map(code -> " [" + code + "]").orElse(""));
        }
    }
}
