package org.pitledger.service.app.demo;

import java.net.URI;
import java.time.LocalDate;
import org.pitledger.books.RoundSummary;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.rounds.verdicts.RoundFilter;
import org.pitledger.service.rounds.verdicts.RoundSearch;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Tells a newcomer where the demo is, and three things to try. */
@Component
@ConditionalOnProperty(DemoWeek.SETTING)
public class DemoWelcome {
    private final RoundSearch search;
    private final DemoUsers users;
    private final DataFolder folder;
    private final LocalDate lastDay;

    DemoWelcome(RoundSearch search, DemoUsers users, DataFolder folder, Environment settings) {
        this.search = search;
        this.users = users;
        this.folder = folder;
        this.lastDay = LocalDate.parse(settings.getRequiredProperty(DemoWeek.SETTING));
    }

    public String text(URI address) {
        return """

                Pit Ledger is ready at %1$s, with a simulated week that ends on %2$s.

                Open that address in a browser.
                %5$s
                As sim-surveillance, click a mispaid hand under "Needs a look" to see it replayed, or go to
                    %1$s/rounds/%4$s

                The same from another terminal, with the owner's token:
                    export PITLEDGER_TOKEN=$(cat %3$s)

                1. Find every hand that was mispaid:
                    bin/replay verify --server %1$s
                2. Hear one of them told step by step:
                    bin/replay show %4$s --server %1$s
                3. See what each table won on the last day:
                    curl -H "Authorization: Bearer $PITLEDGER_TOKEN" '%1$s/api/v1/reports/table-pnl?from=%2$s'

                Ctrl-C stops it.
                """.formatted(
                        address,
                        lastDay,
                        forShell(folder.resolve(OwnerToken.FILE).toString()),
                        mispaidRound(),
                        users.introduction());
    }

    private String mispaidRound() {
        return search
                .find(new RoundFilter(null, null, null, null, "mispaid", DayRange.of(null, null)), "", 1)
                .rows()
                .stream()
                .map(RoundSummary::round)
                .findFirst()
                .orElse("ROUND");
    }

    private static String forShell(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
