package org.pitledger.service.platform.requests;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.EventLimits;

/**
 * Checks the values of a request. Each refusal names its {@code field}, so that a form can point at it. Text that is
 * empty counts as not given.
 */
public final class InputChecks {

    /** The most rows on a page of any list. */
    public static final int MAX_ROWS = 1_000;

    /** The most characters in a reason. */
    public static final int REASON_LENGTH = 1_000;

    /** The most characters in a claim, note or finding. */
    public static final int NOTE_LENGTH = 2_000;

    private InputChecks() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw invalid(field, "is missing; give it.");
        }
        return value;
    }

    public static void checkLimit(int limit) {
        if (limit < 1 || limit > MAX_ROWS) {
            throw invalid("limit", "takes a number from 1 to " + MAX_ROWS + ".");
        }
    }

    /** The text without the space around it, and with one kind of line break. */
    public static String text(String field, @Nullable String typed, int longest) {
        if (typed == null || typed.isBlank()) {
            throw invalid(field, "is missing; write one.");
        }
        String text = typed.strip().replace("\r\n", "\n").replace('\r', '\n');
        int length = text.codePointCount(0, text.length());
        if (length > longest) {
            throw invalid(field, "has " + length + " characters; shorten it to " + longest + ".");
        }
        if (text.codePoints().anyMatch(InputChecks::isUnprintable)) {
            throw invalid(field, "holds a character that cannot be printed; type it again as plain text.");
        }
        return text;
    }

    public static @Nullable Integer seat(@Nullable Integer seat) {
        if (seat != null && (seat < 1 || seat > EventLimits.SEATS)) {
            throw invalid("seat", "takes a number from 1 to " + EventLimits.SEATS + ".");
        }
        return seat;
    }

    public static @Nullable String id(String field, @Nullable String typed) {
        return read(field, typed, InputType.ID);
    }

    public static @Nullable String oneOf(String field, @Nullable String typed, List<String> choices) {
        return read(field, typed, InputType.oneOf(choices));
    }

    /** One of these, spelt as in {@code partly-upheld}. */
    public static <E extends Enum<E>> @Nullable E choice(String field, @Nullable String typed, E[] choices) {
        List<String> spellings = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        String spelling = oneOf(field, typed, spellings);
        return spelling == null ? null : choices[spellings.indexOf(spelling)];
    }

    /** A moment in the years that an event may have. */
    public static OffsetDateTime moment(String field, OffsetDateTime moment) {
        if (!InputType.isEventYear(moment.getYear())) {
            throw invalid(field, "takes a time in the years 2000 to 2099.");
        }
        return moment.truncatedTo(ChronoUnit.MICROS);
    }

    /** The fault goes on from the field's name, as in "is missing; give it." */
    public static RequestRefused invalid(String field, String fault) {
        return RequestRefused.invalidField(field, field + " " + fault);
    }

    private static <T> @Nullable T read(String field, @Nullable String typed, InputType<T> type) {
        if (typed == null || typed.isBlank()) {
            return null;
        }
        return type.parser()
                .apply(typed.strip())
                .orElseThrow(() -> RequestRefused.invalidField(field, field + ": " + type.faultIn(typed)));
    }

    private static boolean isUnprintable(int point) {
        int type = Character.getType(point);
        return type == Character.SURROGATE || (type == Character.CONTROL && point != '\n' && point != '\t');
    }
}
