package org.pitledger.schemas.json;

import org.pitledger.schemas.events.Refusal;

/** The one rule for the ids of streams, tables, people, games and wagers. */
@Internal
public final class Ids {
    private Ids() {}

    /**
     * Gives the text back if it is an id.
     *
     * @throws Refusal if not, calling it by this name
     */
    public static String require(String name, String text) {
        if (!isId(text)) {
            throw Refusal.invalid(name + " " + Wording.quote(text)
                    + " is not an id; use 1 to 64 of A-Z a-z 0-9 . _ -, starting with a letter or digit");
        }
        return text;
    }

    static boolean isId(String text) {
        boolean valid = !text.isEmpty() && text.length() <= EventLimits.ID_LENGTH;
        for (int i = 0; valid && i < text.length(); i++) {
            char c = text.charAt(i);
            valid = (c < 0x80 && Character.isLetterOrDigit(c)) || (i > 0 && (c == '-' || c == '.' || c == '_'));
        }
        return valid;
    }
}
