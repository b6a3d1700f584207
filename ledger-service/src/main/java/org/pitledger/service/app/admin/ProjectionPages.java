package org.pitledger.service.app.admin;

import java.util.List;
import java.util.Map;
import org.pitledger.service.log.projections.LedgerStatus;
import org.pitledger.service.log.projections.Rebuilds;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** Shows how current each projection is, and rebuilds them. */
@Controller
class ProjectionPages {

    private final Rebuilds rebuilds;
    private final LedgerStatus status;

    ProjectionPages(Rebuilds rebuilds, LedgerStatus status) {
        this.rebuilds = rebuilds;
        this.status = status;
    }

    @GetMapping("/admin/projections")
    @OpenTo(Role.ADMIN)
    ModelAndView all() {
        // The log is measured last, so that no projection seems ahead of it.
        List<Rebuilds.Progress> progress = rebuilds.progress();
        return Pages.show(
                "app/admin/projections",
                Map.of("progress", progress, "size", status.now().events()));
    }

    @PostMapping("/admin/projections/rebuild")
    @OpenTo(Role.ADMIN)
    ModelAndView rebuild(Caller admin) {
        rebuilds.rebuildIfIdle(admin);
        return Pages.goTo("/admin/projections", "The rebuild has started. Every page keeps working meanwhile.");
    }
}
