package org.pitledger.service.faults;

import static org.pitledger.service.testing.SlowClients.FORM;
import static org.pitledger.service.testing.SlowClients.JSON_LINES;

import java.util.List;
import java.util.Random;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.ServiceProcess;
import org.pitledger.service.testing.SlowClients;

/** More stalled clients of every sort than one node has workers or permits. They stay until the node is rid of them. */
final class StalledCrowd implements AutoCloseable {
    private static final int OF_EACH_SORT = 110;
    private static final int LARGE = 3;
    private static final int PAGES_UNREAD = 20;
    private static final int LARGE_BODY_BYTES = 100_000;

    private final Api node;
    private final SlowClients known;
    private final SlowClients strangers;

    StalledCrowd(ServiceProcess target) {
        node = target.owner();
        known = new SlowClients(node);
        strangers = new SlowClients(target.as("no-such-token"));
        String events = "POST /api/v1/events";
        // A whole round, which the last checks would find if an unfinished request were stored.
        String stray = Hands.lines(Hands.round("never-finished").events());
        known.trickle(LARGE, known.head(events, JSON_LINES, "Content-Length: 5000000") + stray);
        known.stall(LARGE, known.head("GET /api/v1/log/entries?count=4000").repeat(PAGES_UNREAD));
        known.trickle(OF_EACH_SORT, known.head(events, JSON_LINES, "Content-Length: 60000") + stray);
        strangers.trickle(OF_EACH_SORT, strangers.head(events, JSON_LINES, "Content-Length: 60000"));
        strangers.trickle(OF_EACH_SORT, strangers.head("POST /sign-in", FORM, "Content-Length: 60000"));
    }

    /** That very node must answer a small and a large append, and a report. The events are ones that it already has. */
    void requireService(List<Event> stored) {
        var onlyThatNode = new Retrier(List.of(node), new Random(0), Runnable::run);
        onlyThatNode.untilAnswered(api -> api.send(stored)).ok();
        onlyThatNode
                .untilAnswered(api -> api.sendLines(Hands.lines(stored) + "\n".repeat(LARGE_BODY_BYTES)))
                .ok();
        onlyThatNode.untilAnswered(api -> api.get("/reports/table-pnl")).ok();
    }

    @Override
    public void close() {
        known.close();
        strangers.close();
    }
}
