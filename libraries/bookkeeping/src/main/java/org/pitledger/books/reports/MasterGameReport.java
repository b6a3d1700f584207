package org.pitledger.books.reports;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import org.pitledger.books.accounts.CorrectionLine;
import org.pitledger.books.accounts.SeatPayout;

/**
 * All that the daily master game report prints above its signature lines.
 *
 * @param shifts each table's shifts on the day
 * @param rollUps by shift, day, month to date and year to date
 * @param signOffs empty until the day is signed off
 * @param notes on any game among them that favours the player
 * @param warnings on figures that are in doubt
 */
public record MasterGameReport(
        LocalDate day,
        List<DropAndHold> shifts,
        List<RollUp> rollUps,
        List<ReconcilingLine> reconcilingLines,
        List<SeatPayout> largePayouts,
        List<CorrectionLine> corrections,
        List<SignOff> signOffs,
        List<String> notes,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings) {}
