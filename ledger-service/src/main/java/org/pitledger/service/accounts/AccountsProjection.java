package org.pitledger.service.accounts;

import java.util.HashMap;
import java.util.Map;
import org.pitledger.books.accounts.Play;
import org.pitledger.books.accounts.PlayKey;
import org.pitledger.service.log.Batch;
import org.pitledger.service.projections.Projection;
import org.springframework.stereotype.Component;

/** Keeps the daily totals: it takes out each round and shift as it stood, and puts it in as it now stands. */
@Component
class AccountsProjection implements Projection {

    static final String NAME = "accounts";

    private final Tables tables;

    AccountsProjection(Tables tables) {
        this.tables = tables;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void apply(Batch batch) {
        RoundTable rounds = tables.rounds();
        ShiftTable shifts = tables.shifts();
        Postings postings = new Postings(batch);
        Map<PlayKey, Play> gains = new HashMap<>();

        Timelines before = shifts.timelines(postings.windows());
        postings.oldRounds()
                .forEach(round -> gains.merge(
                        before.keyOf(round.account()), round.account().play().negated(), Play::plus));
        rounds.remove(postings.oldRounds());

        shifts.put(postings.shifts());
        Timelines after = postings.moved().isEmpty() ? before : shifts.timelines(postings.windows());
        postings.moved()
                .forEach((table, since) -> before.of(table)
                        .handoversTo(after.of(table), since)
                        .forEach(handover ->
                                rounds.handOver(table, handover, (key, sums) -> gains.merge(key, sums, Play::plus))));

        postings.newRounds()
                .forEach(round -> gains.merge(
                        after.keyOf(round.account()), round.account().play(), Play::plus));
        rounds.add(postings.newRounds(), after);

        postings.corrections()
                .forEach(correction ->
                        correction.adjustments().forEach((key, paid) -> gains.merge(key, paid, Play::plus)));
        tables.play().add(gains);
        tables.corrections().add(postings.corrections());
        tables.wagers().replace(postings.oldRounds(), postings.newRounds());
        tables.payouts().replace(postings.oldRounds(), postings.newRounds());
        tables.decisions().add(batch.entries());
    }
}
