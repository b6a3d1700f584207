package org.pitledger.replay.verdicts;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.replay.terminal.ExitStatus;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.rules.Dollars;
import org.pitledger.rules.ReplayedWager;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.schemas.verdicts.WagerVerdict;

/** How many rounds got each verdict, and the money that was mispaid in them. */
public final class VerdictCounts {
    private static final List<Verdict> PRINT_ORDER = List.of(
            Verdict.CORRECT,
            Verdict.VOID,
            Verdict.MISPAID,
            Verdict.UNVERIFIABLE,
            Verdict.IRREGULAR,
            Verdict.INCOMPLETE);

    private final Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    private long overpaidCents;
    private long underpaidCents;

    /** Recorded less owed, so above 0 where the player was overpaid; 0 where what was owed is unknown. */
    static long excessCents(WagerVerdict wager) {
        Long owed = wager.owedNetCents();
        return owed == null ? 0 : Math.subtractExact(wager.recordedNetCents(), owed);
    }

    public void add(ReplayedRound round) {
        counts.merge(round.verdict(), 1L, Long::sum);
        if (round.verdict() != Verdict.MISPAID) {
            return;
        }
        for (ReplayedWager wager : round.replay().wagers()) {
            long excess = wager.excessCents();
            addMoney(Math.max(excess, 0), Math.max(-excess, 0));
        }
    }

    public void add(VerdictCounts other) {
        other.counts.forEach((verdict, count) -> counts.merge(verdict, count, Long::sum));
        addMoney(other.overpaidCents, other.underpaidCents);
    }

    public long rounds() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    public ExitStatus exitStatus() {
        return counts.keySet().stream().anyMatch(Verdict::needsAttention)
                ? ExitStatus.NEEDS_ATTENTION
                : ExitStatus.FINE;
    }

    /** Whole lines: the rounds by verdict, and then the money. */
    public String inWords() {
        if (counts.isEmpty()) {
            return "0 rounds.\n";
        }
        String verdicts = PRINT_ORDER.stream()
                .filter(counts::containsKey)
                .map(verdict -> CountText.of(counts.getOrDefault(verdict, 0L)) + " " + verdict.id())
                .collect(Collectors.joining(", "));
        String money = counts.containsKey(Verdict.MISPAID) ? mispaidInWords() + "\n" : "";
        return CountText.of(rounds(), "round") + ": " + verdicts + ".\n" + money;
    }

    public String mispaidInWords() {
        return "Players were overpaid " + Dollars.format(overpaidCents) + " and underpaid "
                + Dollars.format(underpaidCents) + ".";
    }

    private void addMoney(long overpaid, long underpaid) {
        try {
            overpaidCents = Math.addExact(overpaidCents, overpaid);
            underpaidCents = Math.addExact(underpaidCents, underpaid);
        } catch (ArithmeticException e) {
            throw Failure.of("The mispaid amounts are too large to add up; check them, or take fewer rounds at once.");
        }
    }
}
