package org.pitledger.service.recording;

import java.util.TreeSet;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.Source;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;

/** Which streams a sender may write to. A stream's opening decides for all its events, duplicates too. */
final class SenderPermissions {
    private SenderPermissions() {}

    /** A stream that starts with no opening passes here, for its gate to refuse. */
    static void check(Caller sender, Event opening, long line) {
        if (opening.fact() instanceof RoundOpened round) {
            if (!sender.has(Role.TABLE) && !(sender.has(Role.SURVEILLANCE) && round.source() == Source.VIDEO)) {
                throw forbidden(
                        opening.stream() + " is a round, which needs the role table; surveillance may send only a round"
                                + " whose source is video.",
                        line);
            }
            checkTable(sender, opening.stream(), round.table(), line);
        } else if (opening.fact() instanceof ShiftOpened shift) {
            if (!sender.has(Role.TABLE) && !sender.has(Role.ACCOUNTING)) {
                throw forbidden(opening.stream() + " is a shift, which needs the role table or accounting.", line);
            }
            checkTable(sender, opening.stream(), shift.table(), line);
        }
    }

    private static void checkTable(Caller sender, String stream, String table, long line) {
        if (!sender.maySendFor(table)) {
            throw forbidden(
                    "This token sends only for %s, and %s belongs to another table; check the stream, or use that table's token."
                            .formatted(String.join(", ", new TreeSet<>(sender.tables())), stream),
                    line);
        }
    }

    private static RequestRefused forbidden(String detail, long line) {
        return RequestRefused.forbidden(detail).with("line", line);
    }
}
