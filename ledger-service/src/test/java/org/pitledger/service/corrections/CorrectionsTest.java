package org.pitledger.service.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class CorrectionsTest {
    private static final Caller SECOND = Caller.of("second", Role.SURVEILLANCE, Role.ACCOUNTING);
    private static final String ANTE_PUSHES = """
            {"action":"replace","seq":9,"event":{"type":"WagerSettled","seat":3,"wager":"ante","netCents":0}}""";
    private static final String VOID = """
            {"action":"add","event":{"type":"RoundVoided","reason":"Abandoned."}}""";

    private final TestLedger ledger = TestLedger.shared();
    private final Api owner = ledger.owner();
    private final Corrections corrections = ledger.bean(Corrections.class);
    private final String table = Hands.newId("T");
    private final String round = Hands.newId("corrected");
    private final List<Event> overpaid =
            Hands.round(round).table(table).overpaid().events();

    @Test
    void anApprovedAmendmentRestatesTheRoundAndKeepsTheOriginalInSight() {
        ledger.record(overpaid);
        JsonNode proposed = amend(ANTE_PUSHES).ok();
        assertThat(proposed.at("/amendment/edits/0/was/netCents").asLong()).isEqualTo(10_00);
        assertThat(proposed.at("/amendment/verdictAfter").asString()).isEqualTo("correct");
        assertThat(shown().path("verdict").asString()).isEqualTo("mispaid");
        assertThat(shown().has("originalVerdict")).isFalse();

        corrections.approve(round + ".1", SECOND);
        ledger.awaitCurrent();

        for (JsonNode answer :
                List.of(shown(), owner.get("/rounds?table=" + table).ok().at("/rows/0"))) {
            assertThat(answer.path("verdict").asString()).isEqualTo("correct");
            assertThat(answer.path("originalVerdict").asString()).isEqualTo("mispaid");
        }
        assertThat(shown().at("/events/9/netCents").asLong()).isZero();
        assertThat(shown().at("/originalEvents/9/netCents").asLong()).isEqualTo(10_00);
        assertThat(shown().at("/corrections/0/decidedBy").asString()).isEqualTo("second");
        assertThat(owner.send(overpaid).ok().path("duplicates").asInt()).isEqualTo(overpaid.size());
    }

    @Test
    void nobodyDecidesTheirOwnCorrectionByAnyToken() {
        ledger.record(overpaid);
        String person = amend(ANTE_PUSHES).ok().path("proposedBy").asString();
        var ownToken = new Caller("another-token", "Night desk", person, Set.of(Role.SURVEILLANCE), Set.of());

        owner.post("/corrections/" + round + ".1/approve").problem(403, "second-person-needed");
        owner.post("/corrections/" + round + ".1/reject", "{\"reason\":\"No.\"}")
                .problem(403, "second-person-needed");
        assertThatThrownBy(() -> corrections.approve(round + ".1", ownToken)).hasMessageContaining("someone else must");
        assertThatThrownBy(() -> corrections.withdraw(round + ".1", SECOND)).hasMessageContaining("Only the person");

        assertThat(owner.post("/corrections/" + round + ".1/withdraw")
                        .ok()
                        .path("status")
                        .asString())
                .isEqualTo("withdrawn");
        assertThatThrownBy(() -> corrections.approve(round + ".1", SECOND)).hasMessageContaining("already decided");
    }

    @Test
    void ofApproversWhoRaceOneWinsAndTheMoneyCountsOnce() {
        ledger.record(overpaid);
        String request = "{\"stream\":\"" + round + "\",\"netCents\":-1000,\"reason\":\"Given back.\"}";
        owner.post("/adjustments", request).ok();
        owner.post("/adjustments", request).ok();
        assertThat(owner.get("/corrections?status=waiting")
                        .ok()
                        .at("/rows/0/id")
                        .asString())
                .isEqualTo(round + ".1");

        ExecutorService approvers = Executors.newFixedThreadPool(4);
        List<CompletableFuture<String>> race = IntStream.range(0, 4)
                .mapToObj(each -> Caller.of("approver-" + each / 2, Role.SURVEILLANCE))
                .map(approver -> CompletableFuture.supplyAsync(
                                () -> corrections.approve(round + ".1", approver), approvers)
                        .handle((approved, refused) ->
                                refused == null ? "won" : refused.getCause().getMessage()))
                .toList();
        List<String> endings = race.stream().map(CompletableFuture::join).toList();
        approvers.shutdown();
        ledger.awaitCurrent();

        assertThat(endings)
                .containsOnlyOnce("won")
                .filteredOn(ending -> ending.contains("already decided"))
                .hasSize(3);
        JsonNode row = owner.get("/rounds?table=" + table).ok().at("/rows/0");
        assertThat(row.path("adjustedCents").asLong()).isEqualTo(-10_00);
        assertThat(row.path("verdict").asString()).isEqualTo("mispaid");
    }

    @Test
    void aLiveRoundAnswersARightGuessAtItsCardsLikeAWrongOne() {
        ledger.record(overpaid.subList(0, 6));
        String guess =
                "{\"action\":\"replace\",\"seq\":4,\"event\":{\"type\":\"CardsDealt\",\"to\":\"dealer\",\"cards\":[%s]}},"
                        + VOID;

        JsonNode right = amend(guess.formatted("\"2h\",\"4c\",\"Qd\"")).problem(409, "round-live");

        assertThat(amend(guess.formatted("\"As\",\"Ah\",\"Ad\"")).problem(409, "round-live"))
                .isEqualTo(right);
        assertThat(shown().path("corrections")).isEmpty();
    }

    @Test
    void aRoundCannotBeEndedOnceItsTableHasGoneOn() {
        ledger.record(overpaid.subList(0, 3));
        amend(VOID).ok();

        ledger.record(overpaid.subList(3, 6));
        assertThatThrownBy(() -> corrections.approve(round + ".1", SECOND)).hasMessageContaining("has live cards");

        ledger.record(overpaid.subList(6, 13));
        assertThatThrownBy(() -> corrections.approve(round + ".1", SECOND)).hasMessageContaining("do not fit");
    }

    @Test
    void cardsDealtAfterAnAmendmentEndedTheRoundAreKeptSecretAndSetAside() {
        ledger.record(overpaid.subList(0, 3));
        amend(VOID).ok();
        corrections.approve(round + ".1", SECOND);

        ledger.record(overpaid.subList(3, 6));

        assertThat(shown().path("verdict").asString()).isEqualTo("void");
        assertThat(shown().path("originalEvents")).hasSize(6);
        assertThat(shown().toString()).doesNotContain("Qd", "Ks");
    }

    @Test
    void anAmendmentThatAnotherOvertookMustBeProposedAnew() {
        ledger.record(overpaid);
        amend(ANTE_PUSHES).ok();
        amend("{\"action\":\"strike\",\"seq\":7}").ok();
        corrections.approve(round + ".2", SECOND);

        assertThatThrownBy(() -> corrections.approve(round + ".1", SECOND)).hasMessageContaining("another amendment");
        assertThat(corrections.reject(round + ".1", "Overtaken.", SECOND).rejectedBecause())
                .isEqualTo("Overtaken.");
    }

    @Test
    void accountingReadsARoundsCorrectionsAndOnlySurveillanceDecidesThem() {
        ledger.record(overpaid);
        amend(ANTE_PUSHES).ok();

        for (Role role : List.of(Role.ACCOUNTING, Role.AUDITOR)) {
            Caller reader = Caller.of("reader", role);
            assertThat(corrections.of(round, reader)).hasSize(1);
            assertThatThrownBy(() -> corrections.approve(round + ".1", reader))
                    .hasMessageContaining("role surveillance");
        }
    }

    @Test
    void aBadRequestSaysWhyAndStoresNothing() {
        ledger.record(overpaid);
        String adjustment = "{\"stream\":\"" + round + "\",%s}";

        amend("{\"action\":\"strike\",\"seq\":12}").problem(400, "invalid-event");
        amend("{\"action\":\"strike\",\"seq\":-1}").problem(400, "invalid-event");
        amend(ANTE_PUSHES.replace("ante", "call")).problem(400, "invalid-event");
        amend(ANTE_PUSHES.replace(":0}", ":1000}")).problem(400, "invalid-parameter");
        amend(VOID).problem(409, "stream-ended");
        amend("").problem(400, "invalid-parameter");
        Map.of(
                        "\"netCents\":10.5,\"reason\":\"x\"",
                        "netCents takes whole cents",
                        "\"netCents\":0,\"reason\":\"x\"",
                        "not 0",
                        "\"netCents\":5,\"reason\":\" \"",
                        "reason is missing",
                        "\"netCents\":5,\"reason\":\"\\u0000\"",
                        "cannot be printed",
                        "\"netCents\":5,\"reason\":\"" + "x".repeat(1_001) + "\"",
                        "shorten it to 1000",
                        "\"netCents\":5,\"reason\":\"x\",\"shfit\":\"S\"",
                        "no field \"shfit\"",
                        "\"netCents\":5,\"reason\":\"x\",\"shift\":\"nowhere\"",
                        "not a shift in the ledger",
                        "\"netCents\":5,\"reason\":\"x\",\"day\":\"2026-03-06\"",
                        "from that of",
                        "\"netCents\":5,\"netCents\":6",
                        "has a field twice")
                .forEach((fields, words) -> assertThat(owner.post("/adjustments", adjustment.formatted(fields))
                                .problem(400, "invalid-parameter")
                                .path("detail")
                                .asString())
                        .contains(words));
        owner.post("/corrections/" + round + ".1/approve").problem(404, "not-found");
        assertThat(shown().path("corrections")).isEmpty();
    }

    private Reply amend(String edits) {
        return owner.post(
                "/amendments",
                "{\"stream\":\"%s\",\"edits\":[%s],\"reason\":\"Seen on video.\"}".formatted(round, edits));
    }

    private JsonNode shown() {
        return owner.get("/rounds/" + round).ok();
    }
}
