package org.pitledger.schemas.events;

import java.util.List;
import java.util.Map;

/** What accounting decides about table sheets. The shifts that a sheet holds are {@link ShiftFact}s. */
public sealed interface SheetFact extends LedgerFact {

    String LAYOUTS_STREAM = "_sheet-layouts";
    String CORRECTIONS_STREAM = "_sheet-corrections";

    /** From now on, a sheet with these headings is read with these choices. It replaces any layout of that name. */
    record SheetLayoutSaved(String name, List<String> headings, Map<String, String> choices, String person)
            implements SheetFact {
        public SheetLayoutSaved {
            headings = List.copyOf(headings);
            choices = Map.copyOf(choices);
        }
    }

    record SheetLayoutRemoved(String name, String person) implements SheetFact {}

    /**
     * These amendments came from one corrected sheet, and are to be decided together.
     *
     * @param number counted from 1
     * @param corrections the id of each amendment
     */
    record SheetCorrectionProposed(int number, List<String> corrections, String reason, String person)
            implements SheetFact {
        public SheetCorrectionProposed {
            corrections = List.copyOf(corrections);
        }
    }
}
