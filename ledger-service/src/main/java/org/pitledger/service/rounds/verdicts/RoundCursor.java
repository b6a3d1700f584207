package org.pitledger.service.rounds.verdicts;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitledger.books.RoundSummary;
import org.pitledger.service.platform.requests.InputType;
import org.pitledger.service.platform.requests.RequestRefused;

/** A keyset cursor: the last round of a page. The next page goes on from it, however many rounds arrive. */
record RoundCursor(LocalDate day, Instant openedAt, String round) {

    private static final Pattern FORM = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)_(\\d{4}-[^_]+)_(.+)");

    static RoundCursor after(RoundSummary last) {
        return new RoundCursor(last.day(), last.openedAt(), last.round());
    }

    static RoundCursor parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || !InputType.ID.accepts(parts.group(3))) {
            throw invalid();
        }
        try {
            return new RoundCursor(LocalDate.parse(parts.group(1)), Instant.parse(parts.group(2)), parts.group(3));
        } catch (DateTimeException e) {
            throw invalid();
        }
    }

    String text() {
        return day + "_" + openedAt + "_" + round;
    }

    private static RequestRefused invalid() {
        return RequestRefused.invalidParameter("cursor takes the \"next\" of an earlier page, unchanged.");
    }
}
