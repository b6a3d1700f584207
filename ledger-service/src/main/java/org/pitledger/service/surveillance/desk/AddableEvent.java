package org.pitledger.service.surveillance.desk;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.json.Json;
import org.pitledger.service.corrections.RequestedEdit;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.platform.pages.Form;
import tools.jackson.databind.node.ObjectNode;

/**
 * An event that was left out, which a person may add by giving its details.
 *
 * @param fixed the fields that the choice itself settles
 */
public record AddableEvent(
        String name, String label, String type, Map<String, String> fixed, List<EventField> details) {

    /** The form's field that chooses one. Those of its details are named after it. */
    public static final String FIELD = "add";

    /** The types of event in the order in which they usually come. */
    private static final List<String> ORDER = List.of(
            "RoundOpened",
            "ShiftOpened",
            "WagerPlaced",
            "CardsDealt",
            "DecisionMade",
            "HandSet",
            "WagerSettled",
            "BuyInRecorded",
            "FillIssued",
            "CreditIssued",
            "ShiftClosed",
            "DropCounted");

    private static final List<AddableEvent> TO_A_ROUND = List.of(
            of("wager", "A wager", "WagerPlaced", EventField.SEAT, EventField.WAGER, EventField.STAKE),
            of("raise", "A raise", "DecisionMade", EventField.SEAT, EventField.WAGER, EventField.STAKE)
                    .with("action", "bet"),
            of("fold", "A fold", "DecisionMade", EventField.SEAT).with("action", "fold"),
            of("seat", "A seat's cards", "CardsDealt", EventField.SEAT, EventField.CARDS)
                    .with("to", "seat"),
            of("dealer", "The dealer's cards", "CardsDealt", EventField.CARDS).with("to", "dealer"),
            of("board", "Cards on the board", "CardsDealt", EventField.CARDS).with("to", "board"),
            of("hand", "The two cards that a seat played", "HandSet", EventField.SEAT, EventField.CARDS),
            of("payout", "A payout, push or loss", "WagerSettled", EventField.SEAT, EventField.WAGER, EventField.NET));

    private static final List<AddableEvent> TO_A_SHIFT = List.of(
            of("buy-in", "A buy-in", "BuyInRecorded", EventField.AMOUNT),
            of("fill", "A fill", "FillIssued", EventField.AMOUNT, EventField.SLIP),
            of("credit", "A credit", "CreditIssued", EventField.AMOUNT, EventField.SLIP),
            of("closer", "The closer", "ShiftClosed", EventField.CLOSER),
            of("count", "A count of the drop", "DropCounted", EventField.AMOUNT, EventField.COUNTER));

    /** Those that a round of this game, or a shift, can take. */
    public static List<AddableEvent> to(PlaceAndTime about) {
        if (about.subject() == CaseSubject.SHIFT) {
            return TO_A_SHIFT;
        }
        Game game = Games.find(about.game()).orElseThrow();
        return TO_A_ROUND.stream()
                .filter(any -> game.hasBoard() || !any.name.equals("board"))
                .filter(any -> game.setsHands() || !any.name.equals("hand"))
                .toList();
    }

    public static String field(EventField detail) {
        return FIELD + "-" + detail.key();
    }

    /** It goes after the step that the form names, or else after the last event that usually comes no later. */
    RequestedEdit read(Form form, List<Event> events) {
        ObjectNode event = Json.MAPPER.createObjectNode().put("type", type);
        fixed.forEach(event::put);
        details.forEach(detail -> detail.read(form, field(detail), event));
        Integer named = form.number(FIELD + "-after", 0, events.size() - 1);
        int usual = events.stream()
                .filter(earlier -> ORDER.subList(0, ORDER.indexOf(type) + 1)
                        .contains(earlier.fact().type()))
                .mapToInt(Event::seq)
                .max()
                .orElse(0);
        return new RequestedEdit(Edit.Action.ADD, requireNonNullElse(named, usual) + 1, event.toString());
    }

    private static AddableEvent of(String name, String label, String type, EventField... details) {
        return new AddableEvent(name, label, type, Map.of(), List.of(details));
    }

    private AddableEvent with(String field, String value) {
        return new AddableEvent(name, label, type, Map.of(field, value), details);
    }
}
