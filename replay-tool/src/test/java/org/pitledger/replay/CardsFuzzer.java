package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.RoundFact.CardsDealt;
import org.pitledger.schemas.json.EventReader;
import org.pitledger.schemas.json.Json;

/** Any text, as the cards of an event. They are read just where a list of every spelling has them all. */
public final class CardsFuzzer {
    private static final String DEAL = """
            {"type":"CardsDealt","stream":"R1","seq":1,"at":"2026-03-07T21:14:05Z","to":"burn","cards":%s}""";
    private static final Map<String, String> SPELLINGS = spellings();

    private CardsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        List<String> texts = List.of(new String(input, UTF_8).split(",", -1));
        List<String> expected = texts.stream().map(SPELLINGS::get).toList();
        String event = DEAL.formatted(Json.MAPPER.writeValueAsString(texts));
        try {
            var dealt = (CardsDealt) EventReader.read(event.getBytes(UTF_8)).fact();
            assertThat(dealt.cards()).map(Card::toString).isEqualTo(expected);
        } catch (Refusal refusal) {
            if (refusal.code() != Refusal.Code.TOO_LARGE) {
                assertThat(expected).containsNull();
                assertThat(refusal.getMessage()).contains("is not a card");
            }
        }
    }

    private static Map<String, String> spellings() {
        Map<String, String> spellings = new HashMap<>(Map.of("??", "??"));
        for (String rank : "2 3 4 5 6 7 8 9 10 T t J j Q q K k A a".split(" ")) {
            for (String suit : List.of("cC♣♧", "dD♦♢", "hH♥♡", "sS♠♤")) {
                String card = rank.replace("10", "T").toUpperCase(Locale.ROOT) + suit.charAt(0);
                for (char spelled : suit.toCharArray()) {
                    spellings.put(rank + spelled, card);
                    if (!Character.isLetter(spelled)) {
                        spellings.put(rank + spelled + "\uFE0E", card);
                        spellings.put(rank + spelled + "\uFE0F", card);
                    }
                }
            }
        }
        return spellings;
    }
}
