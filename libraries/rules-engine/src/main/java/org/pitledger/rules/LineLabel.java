package org.pitledger.rules;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.hands.Category;
import org.pitledger.rules.hands.Hand;
import org.pitledger.rules.hands.Rank;

/**
 * Reads a paytable line's label as the test of which hands it pays, so that what an agent reads is what runs. A label
 * is a category, which may be narrowed or widened: "pair of tens to aces", "pair of sevens or eights", "pair of red
 * aces", "royal flush in hearts", "pair of sixes or better".
 */
final class LineLabel {
    private static final Pattern LABEL = Pattern.compile("(?<category>[a-z ]+?)"
            + "(?: of (?:(?<colour>red|black) )?(?<from>[a-z]+s)(?: (?:to|or) (?<to>[a-z]+s))?)?"
            + "(?: in (?<suit>clubs|diamonds|hearts|spades))?(?<better> or better)?");

    private static final long CLUBS = Cards.inSuit(0, Cards.ranks(Cards.DECK));
    private static final long DIAMONDS = Cards.inSuit(1, Cards.ranks(Cards.DECK));
    private static final long HEARTS = Cards.inSuit(2, Cards.ranks(Cards.DECK));
    private static final long SPADES = Cards.inSuit(3, Cards.ranks(Cards.DECK));
    private static final Map<String, Long> SUITS = Map.of(
            "clubs",
            CLUBS,
            "diamonds",
            DIAMONDS,
            "hearts",
            HEARTS,
            "spades",
            SPADES,
            "red",
            DIAMONDS | HEARTS,
            "black",
            CLUBS | SPADES);

    private LineLabel() {}

    static Predicate<Hand> read(String label) {
        Matcher parts = LABEL.matcher(label);
        if (!parts.matches()) {
            throw unreadable(label);
        }
        Category category = named(Category.values(), Category::words, parts.group("category"), label);
        Rank from = rank(parts.group("from"), Rank.TWO, label);
        Rank to = rank(parts.group("to"), parts.group("from") == null ? Rank.ACE : from, label);
        if (parts.group("better") != null) {
            return hand -> hand.isAtLeast(category, from);
        }
        String suits = parts.group(parts.group("suit") != null ? "suit" : "colour");
        long allowed = suits == null ? Cards.DECK : requireNonNull(SUITS.get(suits));
        return hand -> hand.category() == category
                && hand.lead().compareTo(from) >= 0
                && hand.lead().compareTo(to) <= 0
                && (hand.cards() & ~allowed) == 0;
    }

    private static Rank rank(@Nullable String plural, Rank otherwise, String label) {
        return plural == null ? otherwise : named(Rank.values(), Rank::many, plural, label);
    }

    private static <T> T named(T[] choices, Function<T, String> naming, String name, String label) {
        for (T choice : choices) {
            if (naming.apply(choice).equals(name)) {
                return choice;
            }
        }
        throw unreadable(label);
    }

    private static IllegalArgumentException unreadable(String label) {
        return new IllegalArgumentException(
                "\"" + label + "\" is no paytable line; write a kind of hand, as in \"pair of tens to aces\"");
    }
}
