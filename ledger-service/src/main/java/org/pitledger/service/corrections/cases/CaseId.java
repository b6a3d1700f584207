package org.pitledger.service.corrections.cases;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.requests.InputType;
import org.pitledger.service.platform.requests.RequestRefused;

/** Names a dispute or a correction: its round or shift, a dot, and its number there, as in {@code T07-000123.1}. */
public record CaseId(String stream, int number) {

    /** The most disputes, and the most corrections, of one round or shift. */
    public static final int MAX_CASES = 100;

    private static final Pattern FORM = Pattern.compile("(.{1,64})\\.([1-9][0-9]{0,2})");

    /** Takes any text; {@code what} is "dispute" or "correction", for the problem {@code not-found}. */
    public static CaseId parse(String text, String what) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || !InputType.ID.accepts(parts.group(1))) {
            throw notFound(text, what);
        }
        return new CaseId(parts.group(1), Integer.parseInt(parts.group(2)));
    }

    /** The case with this number in its round's or shift's list, or the problem {@code not-found}. */
    public <T> T findIn(List<T> cases, String what) {
        if (number > cases.size()) {
            throw notFound(toString(), what);
        }
        return cases.get(number - 1);
    }

    @Override
    public String toString() {
        return stream + "." + number;
    }

    private static RequestRefused notFound(String id, String what) {
        return RequestRefused.notFound("The ledger holds no " + what + " " + Wording.quote(id) + ".");
    }
}
