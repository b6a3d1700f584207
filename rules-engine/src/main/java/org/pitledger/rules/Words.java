package org.pitledger.rules;

import java.util.List;
import org.pitledger.schemas.events.Card;

/** Small turns of English that findings and reasons share. */
final class Words {
    private static final int MOST_CARDS_NAMED = 7;

    private Words() {}

    /** As in "1 card" or "3 cards". */
    static String counted(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    /** As in "1, 2 or 3". */
    static String listed(List<?> items, String conjunction) {
        List<String> words = items.stream().map(String::valueOf).toList();
        int last = words.size() - 1;
        return last == 0
                ? words.get(0)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }

    static String cards(List<Card> cards) {
        if (cards.isEmpty()) {
            return "no cards";
        }
        return cards.size() > MOST_CARDS_NAMED ? counted(cards.size(), "card") : listed(cards, "and");
    }
}
