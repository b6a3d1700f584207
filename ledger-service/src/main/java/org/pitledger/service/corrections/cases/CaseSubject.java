package org.pitledger.service.corrections.cases;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;

/** What an exception, dispute or correction is about, which decides whose work it is. */
public enum CaseSubject {
    ROUND(Role.SURVEILLANCE),
    SHIFT(Role.ACCOUNTING);

    private final Role worker;

    CaseSubject(Role worker) {
        this.worker = worker;
    }

    public static CaseSubject of(History history) {
        return history.isShift() ? SHIFT : ROUND;
    }

    /** Null for text that is empty. */
    public static @Nullable CaseSubject parse(@Nullable String text) {
        return InputChecks.choice("subject", text, values());
    }

    public boolean isWorkedBy(Caller caller) {
        return caller.has(worker);
    }

    public boolean isReadBy(Caller caller) {
        return isWorkedBy(caller) || caller.has(Role.AUDITOR);
    }

    public void requireWorker(Caller caller) {
        if (!isWorkedBy(caller)) {
            throw RequestRefused.forbidden(
                    "This is about a %s, which is work for the role %s.".formatted(id(), worker.id()));
        }
    }

    public void requireReader(Caller caller) {
        if (!isReadBy(caller)) {
            requireWorker(caller);
        }
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
