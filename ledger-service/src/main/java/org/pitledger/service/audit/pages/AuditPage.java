package org.pitledger.service.audit.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.pitledger.service.audit.Checkpoints;
import org.pitledger.service.platform.exports.ExportFormat;
import org.pitledger.service.platform.exports.Exports;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** The auditor's home page. */
@Controller
class AuditPage {

    private final Checkpoints checkpoints;

    private final ReplayRuns runs;
    private final Exports exports;
    private final Frames frames;

    AuditPage(Checkpoints checkpoints, ReplayRuns runs, Exports exports, Frames frames) {
        this.checkpoints = checkpoints;

        this.runs = runs;
        this.exports = exports;
        this.frames = frames;
    }

    @GetMapping("/audit")
    @OpenTo(Role.AUDITOR)
    ModelAndView audit() {
        LocalDate today = frames.times().today();
        Form form = Form.blank()
                .suggest("from", today.minusDays(7))
                .suggest("to", today)
                .suggest("seed", ThreadLocalRandom.current().nextInt(100_000, 1_000_000));
        return Pages.show("audit/audit", page(form));
    }

    @GetMapping("/audit/replay")
    @OpenTo(Role.AUDITOR)
    ModelAndView replay(Form form) {
        boolean started = form.has("run");
        ReplayPlan plan =
                ReplayPlan.read(form.suggest("run", frames.times().now().toEpochMilli()));
        if (plan == null) {
            return Pages.refuse("audit/audit", page(form));
        }
        return started
                ? Pages.show("audit/replay", Map.of("plan", plan, "run", runs.of(plan), "server", server()))
                : Pages.goTo(plan.link("/audit/replay").href());
    }

    @GetMapping("/audit/workpaper")
    @OpenTo(Role.AUDITOR)
    ResponseEntity<byte[]> workpaper(@RequestParam Map<String, String> query, Caller caller) {
        Form form = Form.of(query);
        ReplayPlan plan = ReplayPlan.read(form);
        Workpaper workpaper = plan == null ? null : runs.of(plan).workpaper();
        return workpaper == null
                ? ResponseEntity.status(HttpStatus.SEE_OTHER)
                        .header(
                                "Location",
                                form.link("/audit/replay", query.keySet()).href())
                        .build()
                : exports.download(workpaper.export(frames.times(), caller), ExportFormat.XLSX, caller);
    }

    @GetMapping("/audit/checkpoint")
    @OpenTo(Role.AUDITOR)
    ResponseEntity<byte[]> checkpoint() {
        return file("log.checkpoint", checkpoints.current().note());
    }

    @GetMapping("/audit/key")
    @OpenTo(Role.AUDITOR)
    ResponseEntity<byte[]> key() {
        return file("log.vkey", checkpoints.key().text() + "\n");
    }

    private Map<String, Object> page(Form form) {
        return Map.of(
                "form",
                form,
                "signed",
                checkpoints.current(),
                "key",
                checkpoints.key().text(),
                "server",
                server());
    }

    private static String server() {
        return ServletUriComponentsBuilder.fromCurrentContextPath().toUriString();
    }

    private static ResponseEntity<byte[]> file(String name, String text) {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .headers(headers -> headers.setContentDisposition(
                        ContentDisposition.attachment().filename(name).build()))
                .body(text.getBytes(UTF_8));
    }
}
