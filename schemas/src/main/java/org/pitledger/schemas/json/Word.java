package org.pitledger.schemas.json;

import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Card;
import tools.jackson.core.JsonParser;

/**
 * An interned string. Nearly all that events hold are types, ids and cards, over and over, so recent ones are cached:
 * each is then made, checked and hashed once, and shared by the events that hold it.
 */
final class Word {
    private static final int SLOT_BITS = 13;
    private static final int SPREAD = 0x9E3779B9;

    /** Threads share this with no lock. All that a word holds is immutable, so the worst that a race does is work twice. */
    private static final @Nullable Word[] RECENT = new Word[1 << SLOT_BITS];

    final String text;
    final boolean isId;
    private final char[] chars;
    private @Nullable Card card;
    private @Nullable FactType type;

    private Word(String text) {
        this.text = text;
        this.isId = Ids.isId(text);
        this.chars = text.toCharArray();
    }

    /** The parser's current string. */
    static Word at(JsonParser parser) {
        char[] buffer = parser.getStringCharacters();
        int from = parser.getStringOffset();
        int length = parser.getStringLength();
        if (length == 0 || length > EventLimits.ID_LENGTH) {
            return new Word(parser.getString());
        }
        int slot = slot(buffer, from, from + length - 1);
        Word word = RECENT[slot];
        if (word == null || !word.isSpelled(buffer, from, length)) {
            word = new Word(parser.getString());
            RECENT[slot] = word;
        }
        return word;
    }

    /** As {@link Card#parse}. */
    Card card() {
        Card known = card;
        if (known == null) {
            known = Card.parse(text);
            card = known;
        }
        return known;
    }

    /** As {@link FactType#named}. */
    @Nullable
    FactType type() {
        FactType known = type;
        if (known == null) {
            known = FactType.named(text);
            type = known;
        }
        return known;
    }

    private boolean isSpelled(char[] buffer, int from, int length) {
        if (chars.length != length) {
            return false;
        }
        int differences = 0;
        for (int i = 0; i < chars.length; i++) {
            differences |= chars[i] ^ buffer[from + i];
        }
        return differences == 0;
    }

    /** Goes by a word's two ends, where ids differ. Words that share a slot are only made more often. */
    private static int slot(char[] buffer, int first, int last) {
        int hash = (last - first) << 14 | buffer[first] << 7 | buffer[last];
        if (last - first >= 3) {
            hash = hash * SPREAD + (buffer[first + 1] << 7 | buffer[first + 2]);
            hash = hash * SPREAD + (buffer[last - 3] << 14 | buffer[last - 2] << 7 | buffer[last - 1]);
        }
        return (hash * SPREAD) >>> (Integer.SIZE - SLOT_BITS);
    }
}
