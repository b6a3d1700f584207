package org.pitledger.service.rounds.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitledger.schemas.events.Card;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.rounds.felt.CardFace;

/** Reads cards as they are typed in a hurry: {@code Ks Kd 5c}, {@code kskd5c}, {@code 10♥, ?}. */
final class TypedCards {

    private static final Pattern CARD = Pattern.compile("\\?{1,2}|(?:10|[^\\s,])[^\\s,]?");

    private final Form form;
    private final Set<Card> seen = new HashSet<>();

    TypedCards(Form form) {
        this.form = form;
    }

    /** One place's cards. Those that were not typed count as unseen, and none may be in an earlier place. */
    List<Card> dealt(String field, int due) {
        List<Card> cards = read(field, due);
        for (Card card : cards) {
            if (card.isSeen() && !seen.add(card)) {
                form.reject(field, new CardFace(card).text() + " is there twice, and the deck has only one.");
            }
        }
        cards.addAll(Collections.nCopies(due - cards.size(), Card.UNSEEN));
        return cards;
    }

    List<Card> read(String field, int most) {
        List<Card> cards = new ArrayList<>();
        // A suit that is pasted from a message often brings an emoji variation selector.
        Matcher words =
                CARD.matcher(form.text(field).replaceAll("[\\uFE0E\\uFE0F]", "").replace('\u00A0', ' '));
        while (words.find()) {
            if (cards.size() == most) {
                form.reject(field, "That is more than %d cards.".formatted(most));
                break;
            }
            try {
                cards.add(words.group().startsWith("?") ? Card.UNSEEN : Card.parse(words.group()));
            } catch (IllegalArgumentException noCard) {
                form.reject(field, noCard.getMessage() + ".");
                break;
            }
        }
        return cards;
    }
}
