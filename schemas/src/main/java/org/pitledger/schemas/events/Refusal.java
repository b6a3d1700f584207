package org.pitledger.schemas.events;

import java.util.Locale;
import java.util.OptionalLong;

/** Why input was refused. The message names the cause and the fix; the caller adds the file's name. */
public final class Refusal extends RuntimeException {

    private static final long NO_LINE = 0;

    private final Code code;
    private final long line;

    public Refusal(Code code, String message) {
        this(code, message, NO_LINE);
    }

    private Refusal(Code code, String message, long line) {
        super(message, null, false, false);
        this.code = code;
        this.line = line;
    }

    public static Refusal invalid(String message) {
        return new Refusal(Code.INVALID_EVENT, message);
    }

    /** The same refusal, placed at a line of the input, counted from 1. */
    public Refusal atLine(long number) {
        return new Refusal(code, getMessage(), number);
    }

    public Code code() {
        return code;
    }

    public OptionalLong line() {
        return line == NO_LINE ? OptionalLong.empty() : OptionalLong.of(line);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** The published reasons for a refusal. */
    public enum Code {
        INVALID_EVENT,
        SEQUENCE_GAP,
        CONFLICT,
        STREAM_ENDED,
        TOO_LARGE;

        /** The published spelling, as in {@code sequence-gap}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
