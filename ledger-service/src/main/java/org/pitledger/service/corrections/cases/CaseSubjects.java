package org.pitledger.service.corrections.cases;

import java.util.Optional;
import org.pitledger.books.History;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputType;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.stereotype.Component;

/** Finds the round or shift that a case is about. Nothing here hides live cards. */
@Component
public class CaseSubjects {
    private final Histories histories;

    CaseSubjects(Histories histories) {
        this.histories = histories;
    }

    /** Takes any text, and gives the round or shift or the problem {@code not-found}. */
    public History get(String stream) {
        return Optional.of(stream)
                .filter(InputType.ID::accepts)
                .flatMap(histories::of)
                .orElseThrow(() ->
                        RequestRefused.notFound("The ledger holds no round or shift " + Wording.quote(stream) + "."));
    }

    /** The same, but refuses a caller whose role may not work on it. */
    public History toWork(String stream, Caller caller) {
        History history = get(stream);
        CaseSubject.of(history).requireWorker(caller);
        return history;
    }

    public PlaceAndTime placeAndTime(History history) {
        return PlaceAndTime.of(history, histories.calendar());
    }
}
