package org.pitledger.service.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.CorrectionFact.AdjustmentProposed;
import org.pitledger.schemas.events.CorrectionFact.AmendmentProposed;
import org.pitledger.schemas.events.CorrectionFact.CorrectionApproved;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.Ledger;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.ApprovedCorrections;
import org.pitledger.service.testing.Auditor;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.TestPostgres;
import org.pitledger.simulator.Floor;
import org.springframework.web.servlet.HandlerMapping;

/** Nothing that an honest floor does may look like tampering. */
class BusyFloorIT {
    private static final Set<String> ASKED_FOR = ConcurrentHashMap.newKeySet();

    private static TestLedger ledger;
    private static Auditor auditor;

    @BeforeAll
    static void start() {
        ledger = TestLedger.fresh(Map.of(), RouteRecorder.class);
        auditor = new Auditor(ledger);
        ledger.record(Floor.seeded(5).withShifts(true).withErrorRate(0.05).rounds(1_100));
    }

    @AfterAll
    static void stop() {
        ledger.close();
    }

    @Test
    void theAuditAsksForEveryReportThatTheServiceHas() {
        ASKED_FOR.clear();

        auditor.audit().passes("The audit passes");

        assertThat(ledger.routes().keySet().stream()
                        .flatMap(route -> route.getPatternValues().stream())
                        .filter(path -> path.startsWith("/api/v1/reports/")))
                .isNotEmpty()
                .as("a new report belongs in Report.ALL, or in the audit's ServedReports")
                .isSubsetOf(ASKED_FOR);
    }

    @Test
    void auditsPassWhileRoundsAreDealtAFewEventsAtATime() {
        var dealing = new AtomicBoolean(true);
        var floor = CompletableFuture.runAsync(
                () -> {
                    while (dealing.get()) {
                        List<Event> round =
                                Hands.round(Hands.newId("busy")).overpaid().events();
                        for (int seq = 0; seq < round.size(); seq += 3) {
                            ledger.owner()
                                    .send(round.subList(seq, Math.min(round.size(), seq + 3)))
                                    .ok();
                        }
                    }
                },
                work -> new Thread(work).start());
        try {
            Path last = auditor.keepCheckpoint("last");
            for (int audit = 0; audit < 3; audit++) {
                auditor.audit("--since", last, "--save", last).passes("only grown", "The audit passes");
            }
        } finally {
            dealing.set(false);
            floor.join();
        }
    }

    @Test
    void anOpenRoundIsProvenAndAuditedWithoutItsCardsAndSoIsTheExport() {
        List<Event> round = Hands.round("open").events();
        ledger.record(round.subList(0, 7));

        assertThat(ledger.owner().get("/rounds/open/evidence").text()).doesNotContain("cards", "salt");
        auditor.prove("open").passes("3 events are still secret", "Verdict: incomplete");
        auditor.audit("--export", auditor.file("export"), "--save", auditor.file("signed"))
                .passes("Took 3 events");
        auditor.replay("audit", "--file", auditor.file("export"), "--checkpoint", auditor.file("signed"))
                .passes("Took 3 events", "The audit passes");

        ledger.owner().send(round).ok();
        auditor.prove("open").passes("the 13 entries of round open", "Verdict: correct");
        ledger.owner().get("/rounds/_settings/evidence").problem(404, "not-found");
        ledger.owner().get("/rounds/never/evidence").problem(404, "not-found");
    }

    @Test
    void correctionsAreInTheEvidenceAndInTheAuditsSums() {
        List<Event> round = Hands.round("amended").events();
        ledger.record(Hands.round("amended").overpaid().events());
        var edit = new Edit(Edit.Action.REPLACE, 9, round.get(9));
        LocalDate day = LocalDate.of(2026, 3, 8);
        Stream.of(
                        new AmendmentProposed(1, List.of(edit), "Keyed wrongly", "sim-1"),
                        new CorrectionApproved(1, "sim-2"),
                        new AdjustmentProposed(2, 5_00, 3, null, day, "T07", "premium-holdem", "Goodwill", "sim-1"),
                        new CorrectionApproved(2, "sim-2"))
                .forEach(fact -> ledger.appendUnchecked(CorrectionFact.streamOf("amended"), fact, "owner"));

        auditor.prove("amended").passes("Verdict: mispaid", "Keyed wrongly", "Verdict: correct", "pay $5");
        auditor.audit().passes("amended from mispaid to correct, and had $5.00 paid afterwards", "The audit passes");
    }

    @Test
    void moneyPaidOnARoundWithLiveCardsHoldsUpNoAudit() {
        List<Event> round = Hands.round("stopped").events();
        ledger.record(round.subList(0, 7));
        try {
            new ApprovedCorrections(ledger, "stopped").paying(7_00, null, "2026-03-08", "T07");

            auditor.prove("stopped").passes("3 events are still secret", "pay $7");
            auditor.audit().passes("Round stopped had $7.00 paid afterwards", "Took 3 events", "The audit passes");
        } finally {
            ledger.record(round);
        }
    }

    @Test
    void aSignedOffDaysTotalsAreWorkedOutAgain() {
        ledger.record(Hands.round("signed").at("2026-02-01T20:00:00-08:00").events());
        ledger.owner().post("/days/2026-02-01/sign-off").ok();
        ledger.record(Hands.round("late").at("2026-02-01T21:00:00-08:00").events());

        auditor.audit().passes("agree in 1 sign-off", "The audit passes");
    }

    @Test
    void losingEveryConnectionIsAnOutageAndNoHalt() {
        for (int cut = 0; cut < 3; cut++) {
            ledger.asSuperuser()
                    .sql(
                            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()")
                    .query()
                    .listOfRows();
            ledger.bean(Checkpoints.class).catchUp();
            List<Event> round = Hands.round(Hands.newId("outage")).events();
            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> ledger.owner().send(round).ok());
        }

        await().atMost(Duration.ofMinutes(1)).untilAsserted(ledger::awaitCurrent);
        auditor.audit().passes("The audit passes");
        assertThat(ledger.bean(Log.class).stream("_log")).isEmpty();
    }

    @Test
    void aNodeWithACopyOfTheFolderSignsTheSameCheckpoints() throws IOException {
        Path copy = TestPostgres.newFolder();
        try (var files = Files.list(ledger.folder().path())) {
            for (Path file : files.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        try (Ledger node = Ledger.start(DataFolder.at(copy), ledger.settings())) {
            List<Api> nodes = List.of(ledger.owner(), new Api(node.address(), ledger.ownerToken()));
            IntStream.range(0, 40).parallel().forEach(turn -> {
                nodes.get(turn % 2).send(Hands.round("node-" + turn).events()).ok();
                assertThat(nodes.get(turn / 2 % 2).get("/log/checkpoint").status())
                        .isEqualTo(200);
            });

            assertThat(nodes.get(1).get("/log/checkpoint").text())
                    .isEqualTo(nodes.get(0).get("/log/checkpoint").text());
        }
        ledger.awaitCurrent();
        auditor.audit("--since", copy.resolve("log.checkpoint")).passes("only grown");
    }

    static class RouteRecorder implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            chain.doFilter(request, response);
            ASKED_FOR.add(String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)));
        }
    }
}
