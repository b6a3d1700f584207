package org.pitledger.service.app.admin;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.accounting.merges.MergeProgress;
import org.pitledger.service.accounting.merges.Merges;
import org.pitledger.service.names.ListedName;
import org.pitledger.service.names.TablesAndGames;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.Body;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Lists, retires and merges tables and games over HTTP. */
@RestController
class NamesController {

    private final TablesAndGames names;
    private final Merges merges;

    NamesController(TablesAndGames names, Merges merges) {
        this.names = names;
        this.merges = merges;
    }

    @GetMapping("/api/v1/names")
    @OpenTo({Role.ADMIN, Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    Rows all() {
        return new Rows(Arrays.stream(NameKind.values())
                .flatMap(kind -> names.current(kind).all().stream())
                .toList());
    }

    @PostMapping("/api/v1/names/{kind}/{id}/retire")
    @OpenTo(Role.ADMIN)
    MergeProgress retire(@PathVariable String kind, @PathVariable String id, Caller admin) {
        names.retire(kindOf(kind), id, admin);
        return merges.progress(kindOf(kind), id);
    }

    @PostMapping("/api/v1/names/{kind}/{id}/reinstate")
    @OpenTo(Role.ADMIN)
    MergeProgress reinstate(@PathVariable String kind, @PathVariable String id, Caller admin) {
        names.reinstate(kindOf(kind), id, admin);
        return merges.progress(kindOf(kind), id);
    }

    @PostMapping("/api/v1/names/{kind}/{id}/merge")
    @OpenTo(Role.ADMIN)
    MergeProgress merge(@PathVariable String kind, @PathVariable String id, HttpServletRequest request, Caller admin)
            throws IOException {
        Body body = Body.of(request, "into", "reason", "newNames");
        List<String> newNames = requireNonNullElse(body.texts("newNames"), List.of());
        String into = names.inRequest(kindOf(kind), "into", List.of(body.requiredText("into")), newNames)
                .get(0);
        return merges.merge(kindOf(kind), id, into, body.text("reason"), admin);
    }

    @PostMapping("/api/v1/names/{kind}/{id}/unmerge")
    @OpenTo(Role.ADMIN)
    MergeProgress unmerge(@PathVariable String kind, @PathVariable String id, HttpServletRequest request, Caller admin)
            throws IOException {
        return merges.unmerge(kindOf(kind), id, Body.of(request, "reason").text("reason"), admin);
    }

    static NameKind kindOf(String typed) {
        return InputChecks.required("kind", InputChecks.choice("kind", typed, NameKind.values()));
    }

    record Rows(List<ListedName> rows) {}
}
