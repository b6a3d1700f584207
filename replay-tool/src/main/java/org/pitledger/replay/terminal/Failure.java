package org.pitledger.replay.terminal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.pitledger.schemas.events.Refusal;

/** Why a command stops. The message names the place, the cause and the fix, and is all that the user sees. */
public final class Failure extends RuntimeException {
    private final ExitStatus status;

    private Failure(ExitStatus status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** Wrong usage, or input that cannot be read. */
    public static Failure of(String message) {
        return new Failure(ExitStatus.BAD_INPUT, message);
    }

    public static Failure ofProof(String message) {
        return new Failure(ExitStatus.PROOF_FAILS, message);
    }

    /** As in {@code hands.jsonl:41: "1O" is not a card; ... [invalid-event]}. */
    public static Failure at(String file, Refusal refusal) {
        String line = refusal.line().isPresent() ? ":" + refusal.line().getAsLong() : "";
        return of(file + line + ": " + refusal.getMessage() + " ["
                + refusal.code().id() + "]");
    }

    public static Failure reading(String file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return of(file + ": there is no such file; check its name and folder");
        }
        if (cause instanceof AccessDeniedException) {
            return of(file + ": you may not read this file; check its permissions");
        }
        return of(file + ": this cannot be read: " + reason(cause));
    }

    /** The system's own words for a fault. */
    public static String reason(IOException cause) {
        String reason = cause instanceof FileSystemException ofFile ? ofFile.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }

    /** Whoever read the output, such as {@code head}, has all that it wants, so there is nothing to report. */
    static Failure quiet() {
        return of("");
    }

    public ExitStatus status() {
        return status;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
