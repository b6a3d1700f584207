package org.pitledger.service.accounting.totals;

import java.util.HashMap;
import java.util.Map;
import org.pitledger.books.accounts.Play;
import org.pitledger.books.accounts.PlayKey;
import org.pitledger.service.log.Batch;
import org.pitledger.service.log.projections.Projection;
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
        Movements movements = new Movements(batch);
        Map<PlayKey, Play> gains = new HashMap<>();

        Timelines before = shifts.timelines(movements.windows());
        movements
                .oldRounds()
                .forEach(round -> gains.merge(
                        before.keyOf(round.account()), round.account().play().negated(), Play::plus));
        rounds.remove(movements.oldRounds());

        shifts.put(movements.shifts());
        Timelines after = movements.moved().isEmpty() ? before : shifts.timelines(movements.windows());
        movements
                .moved()
                .forEach((table, since) -> before.of(table)
                        .handoversTo(after.of(table), since)
                        .forEach(handover ->
                                rounds.handOver(table, handover, (key, sums) -> gains.merge(key, sums, Play::plus))));

        movements
                .newRounds()
                .forEach(round -> gains.merge(
                        after.keyOf(round.account()), round.account().play(), Play::plus));
        rounds.add(movements.newRounds(), after);

        movements
                .corrections()
                .forEach(correction ->
                        correction.adjustments().forEach((key, paid) -> gains.merge(key, paid, Play::plus)));
        tables.play().add(gains);
        tables.corrections().add(movements.corrections());
        tables.wagers().replace(movements.oldRounds(), movements.newRounds());
        tables.payouts().replace(movements.oldRounds(), movements.newRounds());
        tables.decisions().add(batch.entries());
    }
}
