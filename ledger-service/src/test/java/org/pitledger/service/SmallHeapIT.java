package org.pitledger.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pitledger.replay.ReplayTool;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.ApprovedCorrections;
import org.pitledger.service.testing.Overlong;
import org.pitledger.service.testing.ServiceProcess;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.TestPostgres;
import org.pitledger.service.testing.Visitor;
import tools.jackson.databind.JsonNode;

/**
 * The service and the audit as processes whose heap is smaller than the streams that the ledger holds. With
 * {@code -Dpitledger.fullSize=true} that is 2.6 million events and a heap of 256 MB, and takes many minutes.
 */
class SmallHeapIT {
    private static final boolean FULL = Boolean.getBoolean("pitledger.fullSize");
    private static final int PLAIN_ROUNDS = FULL ? 2_000 : 5;
    private static final int LARGE_ROUNDS = FULL ? 280 : 25;
    private static final int BUY_INS = FULL ? 310_000 : 20_000;
    private static final int ROUND_LENGTH = 990;
    private static final Map<String, String> HEAP = Map.of("_JAVA_OPTIONS", FULL ? "-Xmx256m" : "-Xmx160m");

    private static TestLedger stopped;
    private static Visitor clerk;
    private static ServiceProcess service;

    @BeforeAll
    static void openALedgerThatHoldsLongStreams() {
        try (TestLedger ledger = TestLedger.fresh()) {
            stopped = ledger;
            clerk = ledger.people().signedIn(Role.ACCOUNTING);
            List<Event> shift = Overlong.openShift("long-shift", BUY_INS, FULL ? null : Overlong.LARGE_EXT);
            Overlong.storeUnchecked(ledger, shift.subList(0, 100));
            new ApprovedCorrections(ledger, "long-shift").replacing(shift.get(50), new BuyInRecorded(2_00, null));
            Overlong.storeUnchecked(ledger, shift.subList(100, shift.size()));
        }
        Map<String, String> environment = new HashMap<>(HEAP);
        stopped.settings().forEach((name, value) -> {
            if (name.startsWith("spring.")) {
                environment.put(name.toUpperCase(Locale.ROOT).replace('.', '_'), value.toString());
            }
        });
        service = new ServiceProcess(stopped.folder(), environment).start().awaitReady();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void longRoundsAreVoidedInOneRequestAndTheLedgerRebuildsAndPassesItsAudit() throws Exception {
        List<Event> voidings = new ArrayList<>();
        for (int number = 0; number < PLAIN_ROUNDS + LARGE_ROUNDS; number++) {
            String ext = number < PLAIN_ROUNDS ? null : Overlong.LARGE_EXT;
            service.owner()
                    .send(Overlong.openRound("long-" + number, ROUND_LENGTH, ext))
                    .ok();
            voidings.add(Overlong.voiding("long-" + number, ROUND_LENGTH));
        }

        assertThat(service.owner().send(voidings).ok().path("accepted").asInt()).isEqualTo(voidings.size());
        assertThat(service.owner().send(voidings).ok().path("duplicates").asInt())
                .isEqualTo(voidings.size());
        awaitCurrent();
        assertThat(service.owner().post("/projections/rebuild").status()).isEqualTo(202);
        awaitCurrent();

        String last = voidings.get(voidings.size() - 1).stream();
        assertThat(service.owner().get("/rounds/" + last + "/evidence").ok().path("entries"))
                .hasSize(ROUND_LENGTH + 1);
        Path laptop = TestPostgres.newFolder();
        Path export = laptop.resolve("log.jsonl");
        Path checkpoint = laptop.resolve("checkpoint");
        assertThat(audit("--server=" + service.address(), "--export=" + export, "--save=" + checkpoint))
                .contains("The audit passes", "verdicts agree for %,d rounds".formatted(voidings.size()));
        assertThat(audit("--file=" + export, "--checkpoint=" + checkpoint)).contains("The audit passes");
    }

    @Test
    void aLongShiftIsClosedCountedAndShown() {
        service.owner()
                .send(List.of(
                        Overlong.event("long-shift", BUY_INS + 1, new ShiftClosed(9_000_00)),
                        Overlong.event("long-shift", BUY_INS + 2, new DropCounted("C-1", 5_00))))
                .ok();
        awaitCurrent();

        JsonNode shift = service.owner()
                .get("/shifts/long-shift?limit=10&cursor=" + BUY_INS)
                .ok();
        assertThat(shift.path("findings").findValuesAsString("detail"))
                .anyMatch(detail -> detail.contains("buy-ins") && detail.contains("$%,d".formatted(BUY_INS + 1)));
        assertThat(shift.path("events").findValuesAsString("type"))
                .containsExactly("BuyInRecorded", "ShiftClosed", "DropCounted");
        assertThat(service.owner().get("/shifts/long-shift").ok().path("next").asString())
                .isEqualTo("10000");
        assertThat(service.owner().get("/rounds/long-shift/evidence").status()).isEqualTo(404);
        Visitor visitor = clerk.copyAt(service.address());
        for (String page : List.of("/accounting/shifts/long-shift?", "/approvals/amend?stream=long-shift&")) {
            assertThat(visitor.get(page + "page=2").text()).contains("1,001 to 2,000 of %,d".formatted(BUY_INS + 3));
        }
    }

    private static void awaitCurrent() {
        await().atMost(Duration.ofMinutes(FULL ? 30 : 6))
                .pollInterval(Duration.ofMillis(250))
                .until(() -> service.owner().get("/status").ok().path("behind").asLong() == 0);
    }

    private static String audit(String... options) throws IOException {
        Map<String, String> environment = new HashMap<>(HEAP);
        environment.put("PITLEDGER_TOKEN", stopped.ownerToken());
        ProcessBuilder tool = ServiceProcess.java(
                environment,
                ReplayTool.class.getName(),
                "audit",
                "--key=" + stopped.folder().resolve("log.vkey"));
        tool.command().addAll(List.of(options));
        return new String(tool.start().getInputStream().readAllBytes(), UTF_8);
    }
}
