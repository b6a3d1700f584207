package org.pitledger.schemas.events;

import java.time.OffsetDateTime;
import java.util.Map;
import org.pitledger.schemas.events.RoundFact.Limits;

/** What the sign on a table says. */
public sealed interface PostingFact extends LedgerFact {

    String STREAM = "_postings";

    /** Holds until the table's next posting does. Of two that hold from the same moment, the later entry counts. */
    record TablePosted(
            String table,
            String game,
            Map<String, String> paytables,
            Limits limits,
            OffsetDateTime holdsFrom,
            String person)
            implements PostingFact {
        public TablePosted {
            paytables = Map.copyOf(paytables);
        }
    }
}
