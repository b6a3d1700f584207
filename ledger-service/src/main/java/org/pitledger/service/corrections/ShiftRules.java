package org.pitledger.service.corrections;

import java.util.List;
import org.pitledger.books.History;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.service.platform.requests.Caller;

/** What accounting requires of a shift's corrections. Each method takes a round too, and leaves it alone. */
public interface ShiftRules {

    /** Refuses edits that the caller may not propose or approve. */
    void check(History history, List<Edit> edits, Caller caller);

    /** These edits, and any that must go with them. */
    List<Edit> complete(History history, List<Edit> edits);

    /** Whether the shift's counts must be kept from the reader. */
    boolean isBlind(History history, Caller reader);
}
