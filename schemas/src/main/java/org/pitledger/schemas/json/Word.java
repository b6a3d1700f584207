package org.pitledger.schemas.json;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/**
 * A string value. Nearly all that events hold are types, ids and cards, over and over, so recent ones are kept: each is
 * then made, checked and hashed once, and shared by the events that hold it.
 */
final class Word {
    private static final int SLOT_BITS = 13;

    /** Threads share this with no lock. A word's fields are final, so the worst that a race does is make one twice. */
    private static final @Nullable Word[] RECENT = new Word[1 << SLOT_BITS];

    final String text;
    final boolean isId;
    private final char[] chars;

    private Word(char[] chars) {
        this.chars = chars;
        this.text = new String(chars);
        this.isId = Ids.isId(text);
    }

    /** The string that the parser stands on. */
    static Word at(JsonParser parser) {
        char[] buffer = parser.getStringCharacters();
        int from = parser.getStringOffset();
        int to = from + parser.getStringLength();
        int slot = slot(buffer, from, to);
        Word word = RECENT[slot];
        if (word == null || !Arrays.equals(word.chars, 0, word.chars.length, buffer, from, to)) {
            word = new Word(Arrays.copyOfRange(buffer, from, to));
            if (to - from <= EventLimits.ID_LENGTH) {
                RECENT[slot] = word;
            }
        }
        return word;
    }

    private static int slot(char[] buffer, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + buffer[i];
        }
        return (hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
    }
}
