package org.pitledger.service.accounting.sheets;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.service.platform.requests.InputType;

/** Turns the names in a sheet into ids. */
final class SheetIds {

    private static final Pattern LEFT_OUT = Pattern.compile("[\\p{M}'\u2019#]");
    private static final Pattern BREAKS = Pattern.compile("(?: ?[/&-] ?| )+");

    /** As in #REF! and #N/A, which a spreadsheet shows for a formula that failed. */
    private static final Pattern FAILED_FORMULA = Pattern.compile("#[A-Z/]{3}");

    /** A numbered table or shift, in a column that was formatted for amounts. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d+)[.,]0+");

    private SheetIds() {}

    /** Its case is kept, to match the table's id in the hand feed. */
    static String table(Cell cell) {
        return id(cell, "table");
    }

    static String shift(Cell cell) {
        return word(cell, "shift");
    }

    /** One of the four games is known by its id or by its name. */
    static String game(Cell cell) {
        String id = word(cell, "game");
        return Games.all().stream()
                .filter(game -> letters(game.name()).equals(letters(id))
                        || letters(game.id()).equals(letters(id)))
                .map(Game::id)
                .findFirst()
                .orElse(id);
    }

    /** Neither its case nor a full stop after it makes another name. */
    private static String word(Cell cell, String what) {
        return id(cell, what).toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    }

    private static String id(Cell cell, String what) {
        if (cell.isEmpty()) {
            throw cell.refusal("is empty; name the " + what + " in every row.");
        }
        Matcher number = WHOLE_NUMBER.matcher(cell.text());
        if (number.matches()) {
            return checked(cell, number.group(1), what);
        }
        if (InputType.ID.accepts(cell.text())
                || cell.text().length() > 2 * EventLimits.ID_LENGTH
                || FAILED_FORMULA.matcher(cell.text()).lookingAt()) {
            return checked(cell, cell.text(), what);
        }
        String unaccented = LEFT_OUT.matcher(Normalizer.normalize(cell.text(), Normalizer.Form.NFKD))
                .replaceAll("");
        return checked(cell, BREAKS.matcher(unaccented.strip()).replaceAll("-"), what);
    }

    private static String checked(Cell cell, String id, String what) {
        if (!InputType.ID.accepts(id)) {
            throw cell.refusal("cannot name a " + what
                    + "; use up to 64 letters, digits, dots and dashes, starting with a letter or digit.");
        }
        return id;
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
