package org.pitledger.service.corrections.cases;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.EventLimits;
import org.pitledger.service.platform.web.Parameters;
import org.pitledger.service.platform.web.Problem;
import org.springframework.http.HttpStatus;

/** Checks what people type. Each problem names its {@code field}, so that a form can point at it. */
public final class Typed {

    /** The most characters in a reason. */
    public static final int REASON_LENGTH = 1_000;

    /** The most characters in a claim, note or finding. */
    public static final int NOTE_LENGTH = 2_000;

    private Typed() {}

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
        if (text.codePoints().anyMatch(Typed::isUnprintable)) {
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

    /** Null for text that is empty. */
    public static @Nullable String id(String field, @Nullable String typed) {
        return inField(field, () -> Optional.ofNullable(Parameters.id(field, typed)))
                .orElse(null);
    }

    /** One of these, spelt as in {@code partly-upheld}; null for text that is empty. */
    public static <E extends Enum<E>> @Nullable E choice(String field, @Nullable String typed, E[] choices) {
        List<String> spellings = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return inField(field, () -> Optional.ofNullable(Parameters.oneOf(field, typed, spellings)))
                .map(spelling -> choices[spellings.indexOf(spelling)])
                .orElse(null);
    }

    /** A moment in the years that an event may have. */
    public static OffsetDateTime moment(String field, OffsetDateTime moment) {
        if (moment.getYear() < 2000 || moment.getYear() > 2099) {
            throw invalid(field, "takes a time in the years 2000 to 2099.");
        }
        return moment.truncatedTo(ChronoUnit.MICROS);
    }

    /** The fault goes on from the field's name, as in "is missing; give it." */
    public static Problem invalid(String field, String fault) {
        return Problem.invalidField(field, field + " " + fault);
    }

    /** A request that was well formed, and that the state of its case does not allow. */
    public static Problem conflict(String code, String detail) {
        return new Problem(HttpStatus.CONFLICT, code, detail);
    }

    private static <T> Optional<T> inField(String field, Supplier<Optional<T>> check) {
        try {
            return check.get();
        } catch (Problem problem) {
            throw problem.atField(field);
        }
    }

    private static boolean isUnprintable(int point) {
        int type = Character.getType(point);
        return type == Character.SURROGATE || (type == Character.CONTROL && point != '\n' && point != '\t');
    }
}
