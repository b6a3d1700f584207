package org.pitledger.rules;

import org.jspecify.annotations.Nullable;
import org.pitledger.rules.hands.Hand;

/** What the cards do to a wager, before any house rule. */
public final class Outcome {
    static final Outcome LOSE = new Outcome(Result.LOSES, false);
    static final Outcome PUSH = new Outcome(Result.PUSHES, false);
    static final Outcome EVEN_MONEY = new Outcome(Result.WINS, false);
    static final Outcome PUSH_AS_UNQUALIFIED = new Outcome(Result.PUSHES, true);
    static final Outcome EVEN_MONEY_AS_UNQUALIFIED = new Outcome(Result.WINS, true);

    private final Result result;
    private final boolean asUnqualified;
    private final Paytable.@Nullable Line line;
    private final @Nullable Hand lookedUp;

    private Outcome(Result result, boolean asUnqualified) {
        this(result, asUnqualified, null, null);
    }

    private Outcome(Result result, boolean asUnqualified, Paytable.@Nullable Line line, @Nullable Hand lookedUp) {
        this.result = result;
        this.asUnqualified = asUnqualified;
        this.line = line;
        this.lookedUp = lookedUp;
    }

    static Outcome win(Paytable.Line line, Hand hand) {
        return new Outcome(Result.WINS, false, line, hand);
    }

    Outcome forWantOfALine(Hand hand) {
        return new Outcome(result, asUnqualified, null, hand);
    }

    /** The player's net for a stake of 1, unrounded: for statistics, never for money. */
    public double netPerUnit() {
        return switch (result) {
            case WINS -> odds().perUnit();
            case PUSHES -> 0;
            case LOSES -> -1;
        };
    }

    /** The paytable line that was hit, if any. */
    public Paytable.@Nullable Line line() {
        return line;
    }

    long netCents(long stakeCents, long chipCents) {
        return switch (result) {
            case WINS -> odds().winnings(stakeCents, chipCents);
            case PUSHES -> 0;
            case LOSES -> -stakeCents;
        };
    }

    Result result() {
        return result;
    }

    Odds odds() {
        return line == null ? Odds.EVEN : line.odds();
    }

    /** Whether it came about because the dealer did not qualify. */
    boolean isAsUnqualified() {
        return asUnqualified;
    }

    /** The hand that was looked up in a paytable, if one was. */
    @Nullable
    Hand lookedUp() {
        return lookedUp;
    }

    enum Result {
        WINS,
        PUSHES,
        LOSES
    }
}
