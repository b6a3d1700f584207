package org.pitledger.service.surveillance.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.ExceptionFact;
import org.pitledger.service.corrections.Corrections;
import org.pitledger.service.corrections.RequestedEdit;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class ExceptionQueueTest {
    private static final Caller FIRST = Caller.of("first", Role.SURVEILLANCE, Role.ACCOUNTING);
    private static final Caller SECOND = Caller.of("second", Role.SURVEILLANCE, Role.ACCOUNTING);
    private static final String REASON = "{\"reason\":\"Looked at.\"}";

    private final TestLedger ledger = TestLedger.shared();
    private final Api owner = ledger.owner();
    private final ExceptionWork work = ledger.bean(ExceptionWork.class);
    private final String table = Hands.newId("T");
    private final String round = Hands.newId("queued");
    private final List<Event> overpaid =
            Hands.round(round).table(table).overpaid().events();

    @Test
    void aMispaidRoundWaitsAndACleanOneDoesNot() {
        ledger.record(Hands.round(round + "-clean").table(table).events());
        ledger.record(overpaid);

        assertThat(waiting()).containsExactly(round + ".mispaid");
        JsonNode item = owner.get("/exceptions/" + round + ".mispaid").ok();
        assertThat(item.path("detail").asString()).isEqualTo("Seat 3's Ante was overpaid $10.00.");
        assertThat(item.path("cents").asLong()).isEqualTo(10_00);
        assertThat(owner.get("/exceptions/counts")
                        .ok()
                        .path("byTable")
                        .path(table)
                        .asLong())
                .isEqualTo(1);
    }

    @Test
    void takingClearingAndDisputingSurviveARebuild() {
        for (String each : List.of("a", "b", "c")) {
            ledger.record(Hands.round(round + each).table(table).overpaid().events());
        }
        post("{\"maxCents\":5000}", "2026-03-07T00:00:00Z");
        owner.post("/exceptions/" + round + "a.mispaid/take").ok();
        owner.post("/exceptions/" + round + "b.mispaid/clear", REASON).ok();
        JsonNode disputed = owner.post("/exceptions/" + round + "c.mispaid/dispute", "{\"claim\":\"Overpaid.\"}")
                .ok();
        assertThat(disputed.at("/work/dispute").asString()).isEqualTo(round + "c.1");
        ledger.awaitCurrent();
        List<JsonNode> before = byStatus();

        ledger.rebuild();

        assertThat(byStatus()).isEqualTo(before).extracting(JsonNode::size).containsExactly(3, 1, 1, 1, 0);
        assertThat(owner.get("/disputes?status=open").ok().at("/rows/0/claim").asString())
                .isEqualTo("Overpaid.");
    }

    @Test
    void aColleagueIsToldWhoCameFirstAndADoubleClickIsStoredOnce() {
        ledger.record(overpaid);
        String id = round + ".mispaid";
        work.take(id, null, FIRST);

        owner.post("/exceptions/" + id + "/take").problem(409, "already-taken");
        assertThat(work.clear(id, null, "Seen.", SECOND)).isEqualTo(work.clear(id, null, "Seen.", SECOND));
        owner.post("/exceptions/" + id + "/clear", REASON).problem(409, "already-cleared");
        assertThat(ledger.bean(Log.class).stream(ExceptionFact.streamOf(round))).hasSize(2);
    }

    @Test
    void somethingNewOnAClearedRoundShowsAgainAndAnAmendmentThatPutsItRightEndsIt() {
        ledger.record(overpaid);
        String seen = work.clear(round + ".mispaid", null, "Small.", FIRST).version();
        assertThat(waiting()).isEmpty();

        amend(anteSettledAt(4_000_00));
        assertThat(waiting()).containsExactly(round + ".mispaid", round + ".large-payout");
        owner.post("/exceptions/" + round + ".mispaid/clear", "{\"reason\":\"x\",\"version\":\"" + seen + "\"}")
                .problem(409, "outdated");

        amend(anteSettledAt(0));
        assertThat(waiting()).isEmpty();
    }

    @Test
    void aQuietRoundAppearsAfterTenMinutesAndLeavesWhenItEnds() {
        ledger.record(overpaid.subList(0, 6));
        assertThat(waiting()).isEmpty();
        assertThat(kindsIn(Duration.ofMinutes(9))).isEmpty();
        assertThat(kindsIn(Duration.ofMinutes(10))).containsExactly("left-open");

        ledger.record(overpaid.subList(6, 13));

        assertThat(kindsIn(Duration.ofMinutes(10))).containsExactly("mispaid");
    }

    @Test
    void aTableThatGoesOnWithARoundThatWasVoidedForItIsAnException() {
        ledger.record(overpaid.subList(0, 3));
        amend(RequestedEdit.voiding("Abandoned."));

        ledger.record(overpaid.subList(3, 13));

        assertThat(waiting()).containsExactly(round + ".set-aside");
    }

    @Test
    void aRoundIsComparedWithWhatWasPostedWhenItOpenedWhicheverArrivedFirst() {
        ledger.record(
                Hands.round(round + "a").table(table).at("2026-03-07T19:59:59Z").events());
        ledger.record(
                Hands.round(round + "b").table(table).at("2026-03-07T20:00:00Z").events());
        post("{\"maxCents\":5000}", "2026-03-07T12:00:00-08:00");
        ledger.record(
                Hands.round(round + "c").table(table).at("2026-03-07T22:00:00Z").events());
        assertThat(waiting()).containsExactly(round + "c.off-posting", round + "b.off-posting");
        assertThat(owner.get("/exceptions/" + round + "b.off-posting")
                        .ok()
                        .path("detail")
                        .asString())
                .isEqualTo("The posted maximum is $50.00; the round claims none.");

        post("{}", "2026-03-07T21:00:00Z");
        assertThat(waiting()).containsExactly(round + "b.off-posting");

        post("{}", "2026-03-07T20:00:00Z");
        assertThat(waiting()).isEmpty();
        assertThat(owner.get("/postings?table=" + table).ok().path("rows")).hasSize(2);
    }

    @Test
    void aPostingThatNoRoundCouldClaimIsRefused() {
        String sign = "{\"table\":\"" + table + "\",\"game\":\"open-stud\",%s}";

        owner.post("/postings", sign.formatted("\"paytables\":{\"last-2\":\"Z\"}"))
                .problem(400, "invalid-event");
        owner.post("/postings", sign.formatted("\"limits\":{\"chipCents\":0}")).problem(400, "invalid-event");
        owner.post("/postings", sign.formatted("\"limits\":{\"minCents\":9,\"maxCents\":5}"))
                .problem(400, "invalid-parameter");
        owner.post("/postings", sign.formatted("\"holdsFrom\":\"2026-03-07\"")).problem(400, "invalid-parameter");
        assertThat(owner.get("/postings?table=" + table).ok().path("rows")).isEmpty();
    }

    @Test
    void aShiftsFindingIsAccountingsWorkAndShowsAgainWhenItsAmountChanges() {
        String shift = Hands.newId("shift");
        ledger.record(Shifts.open(shift, table, "2026-03-07T18:00:00-08:00")
                .close("2026-03-08T02:00:00-08:00", 9_900_00)
                .drop(0)
                .events());
        String id = shift + ".unexplained-win";
        Caller surveillance = Caller.of("watcher", Role.SURVEILLANCE);
        var atTable = new QueueFilter(null, null, null, table, DayRange.of(null, null));

        assertThat(ledger.bean(ExceptionQueue.class)
                        .find(atTable, "", 10, surveillance)
                        .rows())
                .isEmpty();
        for (Caller other : List.of(surveillance, Caller.of("auditor", Role.AUDITOR))) {
            assertThatThrownBy(() -> work.take(id, null, other)).hasMessageContaining("role accounting");
        }
        assertThat(work.clear(id, null, "Known.", Caller.of("accountant", Role.ACCOUNTING))
                        .cents())
                .isEqualTo(-100_00);
        assertThat(waiting()).isEmpty();

        ledger.record(overpaid);

        assertThat(waiting()).containsExactly(round + ".mispaid", id);
    }

    /** Read one to a page, so that every test also follows the cursor. */
    private List<String> waiting() {
        ledger.awaitCurrent();
        List<String> ids = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = owner.get("/exceptions?limit=1&table=" + table + "&cursor=" + cursor)
                    .ok();
            page.path("rows").forEach(row -> ids.add(row.path("id").asString()));
            cursor = page.path("next").stringValue(null);
        }
        return ids;
    }

    private List<JsonNode> byStatus() {
        return Arrays.stream(QueueItem.Status.values())
                .map(status -> owner.get("/exceptions?table=" + table + "&status=" + status.id())
                        .ok()
                        .path("rows"))
                .toList();
    }

    private List<String> kindsIn(Duration time) {
        Instant then = ledger.bean(Clock.class).instant().plus(time);
        return ledger
                .bean(QueueReader.class)
                .current(asOf -> ledger.bean(DetectionTable.class).of(round, then))
                .stream()
                .map(QueueItem::kind)
                .toList();
    }

    private void post(String limits, String holdsFrom) {
        String sign = "{\"table\":\"%s\",\"game\":\"premium-holdem\",\"limits\":%s,\"holdsFrom\":\"%s\"}";
        owner.post("/postings", sign.formatted(table, limits, holdsFrom)).ok();
    }

    private void amend(RequestedEdit edit) {
        Corrections corrections = ledger.bean(Corrections.class);
        corrections.approve(
                corrections.amend(round, List.of(edit), "Seen on video.", FIRST).id(), SECOND);
    }

    private static RequestedEdit anteSettledAt(long cents) {
        return new RequestedEdit(
                Edit.Action.REPLACE,
                9,
                "{\"type\":\"WagerSettled\",\"seat\":3,\"wager\":\"ante\",\"netCents\":" + cents + "}");
    }
}
