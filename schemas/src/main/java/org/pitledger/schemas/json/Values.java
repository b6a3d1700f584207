package org.pitledger.schemas.json;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.Refusal;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads the parser's current value, or refuses it by the name of its field. */
final class Values {
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2099;
    private static final int MAX_CARD_LENGTH = "10s".length();
    private static final int USUAL_MAX_CARDS = 6;

    private Values() {}

    static Object read(Field field, JsonParser parser, byte[] json) {
        return switch (field.shape) {
            case ID, STREAM, TEXT -> text(field, parser);
            case WHOLE -> whole(field.key, parser, field.min, field.max);
            case FLAG -> flag(field.key, parser);
            case TIME -> time(field.key, parser);
            case DAY -> day(field.key, parser);
            case CARDS -> cards(parser);
            case PAYTABLES -> paytables(parser);
            case LIMITS -> limits(parser, json);
            case EXT -> SentExt.read(parser, json);
        };
    }

    static String string(String name, JsonParser parser) {
        requireString(name, parser);
        return parser.getString();
    }

    static Word word(String name, JsonParser parser) {
        requireString(name, parser);
        return Word.at(parser);
    }

    private static void requireString(String name, JsonParser parser) {
        if (parser.currentToken() != JsonToken.VALUE_STRING) {
            throw misshapen(name, parser, "text in quotes");
        }
    }

    static String text(Field field, JsonParser parser) {
        Word word = word(field.key, parser);
        return word.isId ? word.text : otherThanAnId(field, word.text);
    }

    private static String otherThanAnId(Field field, String text) {
        boolean allowed =
                field.shape == Field.Shape.TEXT || (field.shape == Field.Shape.STREAM && text.startsWith("_"));
        return allowed ? text(field.key, text) : Ids.require(field.key, text);
    }

    static String text(String name, String text) {
        int i = 0;
        while (i < text.length()) {
            int point = text.codePointAt(i);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                throw Refusal.invalid(name + " holds a NUL or half of a surrogate pair; take it out");
            }
            i += Character.charCount(point);
        }
        return text;
    }

    static long whole(String name, JsonParser parser, long min, long max) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            long value = parser.getLongValue();
            if (value >= min && value <= max) {
                return value;
            }
        }
        return unusualWhole(name, parser, min, max);
    }

    private static long unusualWhole(String name, JsonParser parser, long min, long max) {
        if (!parser.currentToken().isNumeric()) {
            throw misshapen(name, parser, "a whole number without quotes");
        }
        BigDecimal number = decimal(name, parser);
        String stated = name + " " + Wording.quote(parser.getString());
        if (number.stripTrailingZeros().scale() > 0) {
            throw Refusal.invalid(stated
                    + (name.endsWith("Cents")
                            ? " has a fraction of a cent; write whole cents, as in 1050 for $10.50"
                            : " has a fraction; write a whole number"));
        }
        if (number.compareTo(BigDecimal.valueOf(min)) < 0 || number.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw Refusal.invalid(stated + " is out of range; write " + min + " to " + max);
        }
        return number.longValueExact();
    }

    static BigDecimal decimal(String name, JsonParser parser) {
        String written = parser.getString();
        int exponent = Math.max(written.indexOf('e'), written.indexOf('E'));
        if (exponent >= 0 && written.length() - exponent > "e+999999".length()) {
            throw Refusal.invalid(name + " holds a number with too long an exponent; write it plainly");
        }
        return new BigDecimal(written);
    }

    /** Names the kind of value found and never the value, which may be cards. */
    static Refusal misshapen(String name, JsonParser parser, String wanted) {
        String found = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "text";
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> "a number";
            default -> parser.getString();
        };
        return Refusal.invalid(name + " is " + found + "; write " + wanted);
    }

    private static boolean flag(String name, JsonParser parser) {
        if (!parser.currentToken().isBoolean()) {
            throw misshapen(name, parser, "true or false, without quotes");
        }
        return parser.getBooleanValue();
    }

    static OffsetDateTime time(String name, JsonParser parser) {
        requireString(name, parser);
        OffsetDateTime time =
                Timestamps.time(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength());
        if (time == null) {
            throw refused(name, parser, "is not a time with an offset; write it as in 2026-03-07T21:14:05-08:00");
        }
        requireYear(name, parser, time.getYear());
        return time;
    }

    private static LocalDate day(String name, JsonParser parser) {
        LocalDate day = Timestamps.day(string(name, parser).toCharArray());
        if (day == null) {
            throw refused(name, parser, "is not a day; write it as in 2026-03-07");
        }
        requireYear(name, parser, day.getYear());
        return day;
    }

    private static void requireYear(String name, JsonParser parser, int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw refused(
                    name,
                    parser,
                    "is outside the years " + FIRST_YEAR + " to " + LAST_YEAR + "; check the sender's clock");
        }
    }

    private static Refusal refused(String name, JsonParser parser, String why) {
        return Refusal.invalid(name + " " + Wording.quote(parser.getString()) + " " + why);
    }

    static Card[] cards(JsonParser parser) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw misshapen("cards", parser, "a list in [ ], with each card in its own quotes");
        }
        var cards = new Card[USUAL_MAX_CARDS];
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (count == cards.length) {
                cards = Arrays.copyOf(cards, 2 * count);
            }
            cards[count] = card(word("an item of cards", parser), count + 1);
            count++;
        }
        return Arrays.copyOf(cards, count);
    }

    private static Card card(Word word, int place) {
        try {
            return word.card();
        } catch (IllegalArgumentException e) {
            // Longer text, or a card with a space, may give real cards away.
            boolean telling =
                    word.text.length() > MAX_CARD_LENGTH || word.text.strip().length() < word.text.length();
            throw Refusal.invalid((telling ? "item " + place + " of cards" : Wording.quote(word.text))
                    + " is not a card; write a rank and a suit, as in Td");
        }
    }

    private static Paytables paytables(JsonParser parser) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw misshapen("paytables", parser, "an object, as in {\"last-2\":\"A\"}");
        }
        Set<String> wagers = new HashSet<>();
        Map<String, String> names = new HashMap<>();
        for (String wager = parser.nextName(); wager != null; wager = parser.nextName()) {
            if (!wagers.add(Ids.require("in paytables, the wager", wager))) {
                throw Refusal.invalid("paytables names " + wager + " twice; keep one");
            }
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                names.put(wager, paytable(wager, parser));
            }
        }
        return new Paytables(names);
    }

    private static String paytable(String wager, JsonParser parser) {
        Word word = parser.currentToken() == JsonToken.VALUE_STRING ? Word.at(parser) : null;
        if (word != null && word.isId) {
            return word.text;
        }
        String name = "the paytable of " + wager;
        return Ids.require(name, string(name, parser));
    }

    private static Fields limits(JsonParser parser, byte[] json) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw misshapen("limits", parser, "an object, as in {\"minCents\":500}");
        }
        return FieldsInAnyOrder.read(parser, json);
    }

    record Paytables(Map<String, String> names) {}
}
