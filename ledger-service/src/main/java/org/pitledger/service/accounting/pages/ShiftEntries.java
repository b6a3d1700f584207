package org.pitledger.service.accounting.pages;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ShiftTally;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.log.Histories;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputType;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.recording.Appender;
import org.pitledger.service.recording.Submission;
import org.springframework.stereotype.Component;

/** Adds what people type to a shift's stream. Each event names its form, so that a form sent twice is stored once. */
@Component
class ShiftEntries {

    private static final int MAX_ATTEMPTS = 5;
    private static final String MARK = "{\"form\":\"";

    private final Log log;
    private final Appender appender;
    private final Histories histories;
    private final Accounts accounts;
    private final Frames frames;

    ShiftEntries(Log log, Appender appender, Histories histories, Accounts accounts, Frames frames) {
        this.log = log;
        this.appender = appender;
        this.histories = histories;
        this.accounts = accounts;
        this.frames = frames;
    }

    static boolean isTyped(Event event) {
        return event.ext() != null && event.ext().startsWith(MARK);
    }

    /** @throws RequestRefused if there is no such shift */
    History history(String stream) {
        return Optional.of(stream)
                .filter(InputType.ID::accepts)
                .flatMap(histories::of)
                .filter(History::isShift)
                .orElseThrow(() -> RequestRefused.notFound("The ledger holds no shift " + Wording.quote(stream) + "."));
    }

    /** From the log itself, and with its counts. */
    ShiftAccount account(String stream) {
        return new ShiftTally(history(stream), histories.calendar()).account();
    }

    /** Whether this very form has stored this fact already. */
    boolean holds(String stream, ShiftFact fact, Form form) {
        return holds(log.stream(stream), fact, markOf(form));
    }

    /** Returns once the reports show it. */
    void add(String stream, ShiftFact fact, Instant at, Form form, Caller sender) {
        OffsetDateTime local = at.truncatedTo(ChronoUnit.SECONDS)
                .atZone(frames.times().zoneAt(at))
                .toOffsetDateTime();
        String mark = markOf(form);
        for (int attempt = 1; ; attempt++) {
            List<Entry> stored = log.stream(stream);
            try {
                if (!holds(stored, fact, mark)) {
                    var event = new Event(stream, fact instanceof ShiftOpened ? 0 : stored.size(), local, fact, mark);
                    appender.append(new Submission(List.of(new Submission.Line(1, event)), sender));
                }
                accounts.awaitCurrent();
                return;
            } catch (Refusal refusal) {
                // Someone else took that place in the stream meanwhile.
                if (refusal.code() != Refusal.Code.CONFLICT || attempt == MAX_ATTEMPTS) {
                    throw refusal;
                }
            }
        }
    }

    private static boolean holds(List<Entry> stored, ShiftFact fact, @Nullable String mark) {
        return mark != null
                && stored.stream()
                        .map(Entry::event)
                        .anyMatch(event -> mark.equals(event.ext()) && fact.equals(event.fact()));
    }

    private static @Nullable String markOf(Form form) {
        return InputType.ID.accepts(form.text("once")) ? MARK + form.text("once") + "\"}" : null;
    }
}
