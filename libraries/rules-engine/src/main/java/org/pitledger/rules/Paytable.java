package org.pitledger.rules;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.hands.Hand;

/** The hands that a wager pays on, best first. */
public final class Paytable {
    /** For a wager that only ever pays even money. */
    static final Paytable NONE = new Paytable(null, List.of());

    private final @Nullable String name;
    private final List<Line> lines;
    private final List<Predicate<Hand>> fits;

    Paytable(@Nullable String name, List<Line> lines) {
        this.name = name;
        this.lines = List.copyOf(lines);
        this.fits = lines.stream().map(line -> LineLabel.read(line.label())).toList();
    }

    /** The name by which a round chooses it; null where its wager has no other. */
    public @Nullable String name() {
        return name;
    }

    public List<Line> lines() {
        return lines;
    }

    /** The first line that the hand fits, or else the other outcome. */
    Outcome on(Hand hand, Outcome otherwise) {
        for (int index = 0; index < lines.size(); index++) {
            if (fits.get(index).test(hand)) {
                return Outcome.win(lines.get(index), hand);
            }
        }
        return otherwise.forWantOfALine(hand);
    }

    /** The hands that the label describes, and what they pay. */
    public record Line(String label, Odds odds) {}
}
