package org.pitledger.service.app.admin;

import java.util.Arrays;
import java.util.Map;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.accounting.merges.MergeProgress;
import org.pitledger.service.accounting.merges.Merges;
import org.pitledger.service.names.NameFields;
import org.pitledger.service.names.TablesAndGames;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The list of tables and games, and one name with what an admin can do about it. */
@Controller
class NamePages {

    private final TablesAndGames names;
    private final NameFields fields;
    private final Merges merges;

    NamePages(TablesAndGames names, NameFields fields, Merges merges) {
        this.names = names;
        this.fields = fields;
        this.merges = merges;
    }

    @GetMapping("/admin/names")
    @OpenTo(Role.ADMIN)
    ModelAndView all() {
        return Pages.show("app/admin/names")
                .addObject(
                        "lists",
                        Arrays.stream(NameKind.values()).map(names::current).toList());
    }

    @GetMapping("/admin/names/{kind}/{id}")
    @OpenTo(Role.ADMIN)
    ModelAndView one(@PathVariable String kind, @PathVariable String id) {
        return page(NamesController.kindOf(kind), id, Form.blank());
    }

    @PostMapping("/admin/names/{kind}/{id}")
    @OpenTo(Role.ADMIN)
    ModelAndView decide(@PathVariable String kind, @PathVariable String id, Form form, Caller admin) {
        NameKind ofKind = NamesController.kindOf(kind);
        Decision decision = InputChecks.required(
                "decision", InputChecks.choice("decision", form.text("decision"), Decision.values()));
        if (decision == Decision.MERGE) {
            String into = fields.inPlaceOf(form.require("into", "reason"), "into", ofKind, id);
            if (into != null && form.isValid()) {
                form.replace("into", into);
            }
        }
        return form.resultOf(() -> carryOut(decision, ofKind, id, form, admin))
                .map(notice -> Pages.goTo("/admin/names/" + ofKind.id() + "/" + id, notice))
                .orElseGet(() -> Pages.refuse(page(ofKind, id, form)));
    }

    /** Gives the notice for the next page. */
    private String carryOut(Decision decision, NameKind kind, String id, Form form, Caller admin) {
        return switch (decision) {
            case RETIRE -> {
                names.retire(kind, id, admin);
                yield id + " is retired.";
            }
            case REINSTATE -> {
                names.reinstate(kind, id, admin);
                yield id + " is in use again.";
            }
            case MERGE -> {
                merges.merge(kind, id, form.text("into"), form.text("reason"), admin);
                yield id + " is merged into " + form.text("into") + ".";
            }
            case UNMERGE -> {
                merges.unmerge(kind, id, form.text("reason"), admin);
                yield "The merge is taken back.";
            }
        };
    }

    private ModelAndView page(NameKind kind, String id, Form form) {
        MergeProgress progress = merges.progress(kind, id);
        return Pages.show("app/admin/name", Map.of("form", form, "progress", progress, "list", names.recent(kind)));
    }

    private enum Decision {
        RETIRE,
        REINSTATE,
        MERGE,
        UNMERGE
    }
}
