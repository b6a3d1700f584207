package org.pitledger.service.surveillance.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitledger.service.corrections.Corrections;
import org.pitledger.service.names.NameMove;
import org.pitledger.service.names.NameRecords;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** Shows the amendments of a merge together, and approves or rejects them with one click. */
@Controller
class MovePages {

    private static final String TEMPLATE = "surveillance/desk/moves";

    private final NameRecords records;
    private final Corrections corrections;

    MovePages(NameRecords records, Corrections corrections) {
        this.records = records;
        this.corrections = corrections;
    }

    @GetMapping("/approvals/moves")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView show(Form form, Caller caller) {
        return group(form, caller)
                .map(group -> Pages.show(TEMPLATE, Map.of("form", Form.blank(), "group", group)))
                .orElseGet(MovePages::noneLeft);
    }

    @PostMapping("/approvals/moves")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView decide(Form form, Caller caller) {
        MoveGroup group = group(form, caller).orElse(null);
        if (group == null) {
            return noneLeft();
        }
        if (!form.text("seen").equals(Long.toString(group.lastIndex()))) {
            form.reject("The amendments changed while you were reading. Here they are as they stand.");
        }
        boolean approves = form.text("decision").equals("approve");
        return form.resultOf(() -> {
                    if (approves) {
                        return decideEach(group, "Approved", id -> corrections.approve(id, caller));
                    }
                    String reason = InputChecks.text("reason", form.text("reason"), InputChecks.REASON_LENGTH);
                    return decideEach(group, "Rejected", id -> corrections.reject(id, reason, caller));
                })
                .map(notice -> Pages.goTo("/approvals", notice))
                .orElseGet(() -> Pages.refuse(TEMPLATE, Map.of("form", form, "group", group)));
    }

    /** One that is refused stays as it is, and does not hold up the others. Gives the notice for the next page. */
    private String decideEach(MoveGroup group, String verb, Consumer<String> decision) {
        List<String> refusals = new ArrayList<>();
        for (NameMove move : group.moves()) {
            try {
                decision.accept(move.correction());
            } catch (RequestRefused refused) {
                refusals.add(move.stream() + ": " + refused.getMessage());
            }
        }
        records.awaitCurrent();
        String done = verb + " " + Figures.count(group.moves().size() - refusals.size(), "amendment") + ".";
        return refusals.isEmpty()
                ? done
                : "%s Passed over %s, starting with %s"
                        .formatted(done, Figures.count(refusals.size()), refusals.get(0));
    }

    private Optional<MoveGroup> group(Form form, Caller caller) {
        records.awaitCurrent();
        return MoveGroup.among(records.waitingMoves(), caller).stream()
                .filter(group -> group.kind().id().equals(form.text("kind"))
                        && group.from().equals(form.text("from"))
                        && group.to().equals(form.text("to")))
                .findFirst();
    }

    private static ModelAndView noneLeft() {
        return Pages.goTo("/approvals", "None of those amendments is waiting for you.");
    }
}
