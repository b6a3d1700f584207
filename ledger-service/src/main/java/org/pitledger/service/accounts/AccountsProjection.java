package org.pitledger.service.accounts;

import java.util.HashMap;
import java.util.Map;
import org.pitledger.books.accounts.Play;
import org.pitledger.books.accounts.PlayKey;
import org.pitledger.service.projections.Batch;
import org.pitledger.service.projections.Projection;
import org.springframework.stereotype.Component;

/** Keeps the daily totals: it takes out each round and shift as it stood, and puts it in as it now stands. */
@Component
class AccountsProjection implements Projection {

    static final String NAME = "accounts";

    private final RoundTable rounds;
    private final ShiftTable shifts;
    private final PlayTable play;
    private final WagerTable wagers;
    private final PayoutTable payouts;
    private final DecisionTable decisions;

    AccountsProjection(
            RoundTable rounds,
            ShiftTable shifts,
            PlayTable play,
            WagerTable wagers,
            PayoutTable payouts,
            DecisionTable decisions) {
        this.rounds = rounds;
        this.shifts = shifts;
        this.play = play;
        this.wagers = wagers;
        this.payouts = payouts;
        this.decisions = decisions;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void apply(Batch batch) {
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

        play.add(gains);
        wagers.replace(postings.oldRounds(), postings.newRounds());
        payouts.replace(postings.oldRounds(), postings.newRounds());
        decisions.add(batch.entries());
    }
}
