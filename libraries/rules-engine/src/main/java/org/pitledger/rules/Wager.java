package org.pitledger.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.hands.Hand;

/** One of a game's betting spots, with the rule that settles it. */
public final class Wager {
    private final String id;
    private final String name;
    private final Kind kind;
    private final Payment payment;
    private final List<String> paytableNames;

    private Wager(String id, String name, Kind kind, Payment payment) {
        this.id = id;
        this.name = name;
        this.kind = kind;
        this.payment = payment;
        this.paytableNames = payment.paytables().stream()
                .flatMap(table -> Stream.ofNullable(table.name()))
                .toList();
    }

    static Wager opening(String id, String name, Function<Showdown, Outcome> rule) {
        return new Wager(id, name, Kind.OPENING, Payment.flat(rule));
    }

    static Wager opening(
            String id, String name, PaytableFile file, String goesBy, BiFunction<Showdown, Paytable, Outcome> rule) {
        return new Wager(id, name, Kind.OPENING, Payment.main(file.forWager(id), goesBy, rule));
    }

    static Wager raise(String id, String name, Function<Showdown, Outcome> rule) {
        return new Wager(id, name, Kind.RAISE, Payment.flat(rule));
    }

    static Wager raise(
            String id, String name, PaytableFile file, String goesBy, BiFunction<Showdown, Paytable, Outcome> rule) {
        return new Wager(id, name, Kind.RAISE, Payment.main(file.forWager(id), goesBy, rule));
    }

    static Wager side(
            String id, String name, PaytableFile file, String goesBy, Function<Deal, Hand> hand, Reading... reads) {
        BiFunction<Showdown, Paytable, Outcome> rule =
                (showdown, paytable) -> paytable.on(hand.apply(showdown.deal()), Outcome.LOSE);
        return new Wager(id, name, Kind.SIDE, new Payment(file.forWager(id), goesBy, List.of(reads), rule));
    }

    public String id() {
        return id;
    }

    /** As a guest says it. */
    public String name() {
        return name;
    }

    /** Whether it is placed before the deal; if not, it is a raise. */
    public boolean isOpening() {
        return kind != Kind.RAISE;
    }

    /** Whether a fold loses it; if not, it is a side wager. */
    public boolean isMain() {
        return kind != Kind.SIDE;
    }

    /** The names that a round chooses from; empty where there is no choice. */
    public List<String> paytableNames() {
        return paytableNames;
    }

    /** Every paytable that it has, whether or not there is a choice; none where it only pays even money. */
    public List<Paytable> paytables() {
        return payment.paytables();
    }

    /**
     * The paytable of that name; empty if there is a choice and the name is none of them. Without a choice the name
     * does not matter, and a wager that only pays even money has a paytable with no lines.
     */
    public Optional<Paytable> paytable(@Nullable String chosen) {
        if (paytableNames.isEmpty()) {
            return Optional.of(
                    paytables().isEmpty() ? Paytable.NONE : paytables().get(0));
        }
        int index = chosen == null ? -1 : paytableNames.indexOf(chosen);
        return index < 0 ? Optional.empty() : Optional.of(paytables().get(index));
    }

    /** The hand that its paytable is read by, as in "the dealer's beaten hand"; empty text where it has no paytable. */
    public String goesBy() {
        return payment.goesBy();
    }

    /** What a side wager reads; empty for a main wager, which reads the showdown. */
    public List<Reading> reads() {
        return payment.reads();
    }

    /** Rounds are settled, and odds counted, by this alone. */
    Outcome outcome(Showdown showdown, Paytable paytable) {
        return payment.rule().apply(showdown, paytable);
    }

    @Override
    public String toString() {
        return id;
    }

    private enum Kind {
        OPENING,
        RAISE,
        SIDE
    }

    private record Payment(
            List<Paytable> paytables,
            String goesBy,
            List<Reading> reads,
            BiFunction<Showdown, Paytable, Outcome> rule) {
        static Payment flat(Function<Showdown, Outcome> rule) {
            return main(List.of(), "", (showdown, paytable) -> rule.apply(showdown));
        }

        static Payment main(List<Paytable> paytables, String goesBy, BiFunction<Showdown, Paytable, Outcome> rule) {
            return new Payment(paytables, goesBy, List.of(), rule);
        }
    }
}
