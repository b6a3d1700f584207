package org.pitledger.service.accounting.totals;

import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.SeatPayout;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.service.log.Commands;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.stereotype.Component;

/** Sets how much unexplained win a shift may have, and what a large payout is. */
@Component
public class Thresholds {

    private final Commands commands;
    private final Log log;

    Thresholds(Commands commands, Log log) {
        this.commands = commands;
        this.log = log;
        commands.register(ThresholdsAggregate.class);
    }

    public ThresholdsSet current() {
        return log.stream(ThresholdsSet.STREAM).stream()
                .map(entry -> entry.event().fact())
                .filter(ThresholdsSet.class::isInstance)
                .map(ThresholdsSet.class::cast)
                .reduce(ThresholdsSet.DEFAULT, (earlier, later) -> later);
    }

    /** A threshold that is not given stays as it is. Nothing is recorded where nothing changes. */
    public ThresholdsSet set(@Nullable Long toleranceCents, @Nullable Long largePayoutCents, Caller caller) {
        check("toleranceCents", toleranceCents, 0);
        check("largePayoutCents", largePayoutCents, SeatPayout.MIN_CENTS);
        var set = new ThresholdsAggregate.SetThresholds(toleranceCents, largePayoutCents);
        return commands.<ThresholdsSet>send(set, caller.id()).orElseThrow();
    }

    private static void check(String name, @Nullable Long cents, long least) {
        if (cents != null && (cents < least || cents > EventLimits.AMOUNT_CENTS)) {
            throw RequestRefused.invalidParameter(name + " takes whole cents from " + least + " to "
                    + EventLimits.AMOUNT_CENTS + ", not " + cents + ".");
        }
    }
}
