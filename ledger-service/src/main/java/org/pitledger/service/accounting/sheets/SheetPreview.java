package org.pitledger.service.accounting.sheets;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sheet as it would be read and recorded, for a person to check and change.
 *
 * @param faults what only a change to the file, or to the grid, can put right
 * @param questions the doubts that a choice settles, and then the choices that were made for the whole sheet
 * @param receipt null until every row can be read
 * @param recordable whether nothing stands in the way
 * @param layout the name of the saved layout that it was read with
 * @param hasLastingChoices whether it differs from that layout, or from none, in a way that could be remembered
 * @param assumed what the sheet leaves out, and was worked out from elsewhere
 * @param missing the choice for each stored shift that the sheet no longer has, by its stream
 * @param ledgerDiffers why the ledger's totals will not be the sheet's, even once its changes are approved; or empty
 */
public record SheetPreview(
        SheetGrid grid,
        List<String> faults,
        List<SheetGrid.Control> questions,
        @Nullable SheetReceipt receipt,
        boolean recordable,
        @Nullable String layout,
        boolean hasLastingChoices,
        List<String> assumed,
        Map<String, SheetGrid.Control> missing,
        String ledgerDiffers) {}
