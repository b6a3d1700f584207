package org.pitledger.service.names;

import java.util.ArrayList;
import java.util.List;
import org.pitledger.books.Correction;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.json.EventWriter;
import org.pitledger.schemas.json.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * An amendment that moves a shift or round to another table or game, and changes nothing else.
 *
 * @param outdated whether another amendment of the record was approved after this one was proposed
 */
public record NameMove(
        String correction,
        String stream,
        boolean isShift,
        NameKind kind,
        String fromId,
        String toId,
        Correction.Status status,
        boolean outdated,
        long proposedIndex,
        String proposedBy,
        String reason) {

    /** The table or game in the opening of a shift or round. */
    public static String nameIn(Event opening, NameKind kind) {
        return json(opening).path(kind.id()).asString("");
    }

    /** The opening with another table or game, as JSON. */
    public static String renamed(Event opening, NameKind kind, String id) {
        return json(opening).put(kind.id(), id).toString();
    }

    static List<NameMove> allIn(History history) {
        List<NameMove> moves = new ArrayList<>();
        for (Correction correction : history.corrections()) {
            if (correction.proposal() instanceof AmendmentProposed amendment
                    && !amendment.edits().isEmpty()
                    && amendment.edits().stream()
                            .skip(1)
                            .allMatch(edit -> repeatsSheetCount(
                                    edit, history.asOf(correction.proposed().index())))) {
                Edit edit = amendment.edits().get(0);
                if (edit.seq() == 0 && edit.action() == Edit.Action.REPLACE && edit.event() != null) {
                    addIfMove(correction, edit.event(), history, moves);
                }
            }
        }
        return moves;
    }

    /** A sheet's row that moves gets its one count again, which keeps its drop final. */
    private static boolean repeatsSheetCount(Edit edit, History history) {
        return edit.action() == Edit.Action.ADD
                && edit.event() != null
                && edit.event().fact() instanceof DropCounted added
                && history.events().stream()
                        .map(Event::fact)
                        .anyMatch(new DropCounted(ShiftAccount.SHEET_COUNTER, added.amountCents())::equals);
    }

    private static void addIfMove(Correction correction, Event after, History history, List<NameMove> moves) {
        long proposed = correction.proposed().index();
        Event before = history.asOf(proposed).events().get(0);
        for (NameKind kind : NameKind.values()) {
            String from = nameIn(before, kind);
            String to = nameIn(after, kind);
            if (!from.equals(to) && renamed(before, kind, to).equals(json(after).toString())) {
                moves.add(new NameMove(
                        correction.id(),
                        history.stream(),
                        history.isShift(),
                        kind,
                        from,
                        to,
                        correction.status(),
                        correction.status() == Correction.Status.WAITING && history.lastAmendedIndex() > proposed,
                        proposed,
                        correction.proposal().person(),
                        correction.proposal().reason()));
            }
        }
    }

    private static ObjectNode json(Event event) {
        return (ObjectNode) Json.MAPPER.readTree(EventWriter.write(event));
    }
}
