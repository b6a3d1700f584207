package org.pitledger.service.accounting.signoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class SignOffTest {
    private final TestLedger ledger = TestLedger.shared();
    private final String table = Hands.newId("T");

    @Test
    void aLateRoundShowsAsAChangeAndTheSignedFiguresStayOnRecord() {
        ledger.record(Shifts.open(table + "-swing", table, "2011-05-01T18:00:00-07:00")
                .close("2011-05-02T02:00:00-07:00", 9_470_00)
                .drop(500_00)
                .events());

        JsonNode first = sign("2011-05-01").ok();
        ledger.record(hand("late", "2011-05-01"));
        JsonNode overtaken = signings("2011-05-01").get(0);
        JsonNode second = sign("2011-05-01").ok();

        assertThat(first.at("/signed/unexplainedCents").asLong()).isEqualTo(-30_00);
        assertThat(first.path("lateChanges")).isEmpty();
        assertThat(overtaken.path("signed")).isEqualTo(first.path("signed"));
        assertThat(overtaken.path("lateStreams").toString()).isEqualTo("[\"" + table + "-late\"]");
        assertThat(overtaken.path("lateChanges").toString())
                .contains("{\"figure\":\"unexplainedCents\",\"signed\":-3000,\"current\":0}")
                .doesNotContain("countedWinCents");
        assertThat(second.at("/signed/unexplainedCents").asLong()).isZero();
        assertThat(second.path("logSize").asLong())
                .isEqualTo(first.path("logSize").asLong() + 1 + 13);
        assertThat(signings("2011-05-01")).containsExactly(overtaken, second);
    }

    @Test
    void aSigningCoversWhatWasAcknowledgedJustBeforeIt() {
        ledger.owner().send(hand("fresh", "2011-05-03")).ok();

        assertThat(sign("2011-05-03").ok().at("/signed/rounds").asLong()).isOne();
    }

    @Test
    void ofPeopleWhoSignAtOnceOneIsRecorded() {
        List<CompletableFuture<Integer>> answers = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> sign("2011-05-04").status(), work -> new Thread(work).start()))
                .limit(4)
                .toList();

        assertThat(answers).map(CompletableFuture::join).containsExactlyInAnyOrder(201, 409, 409, 409);
        sign("2011-05-04").problem(409, "already-signed");
        assertThat(signings("2011-05-04")).hasSize(1);
    }

    @Test
    void nobodySignsForWhatCameAfterTheyReadTheReport() {
        long read = ledger.size();
        ledger.record(hand("unseen", "2011-05-05"));

        assertThat(ledger.owner()
                        .post("/days/2011-05-05/sign-off?asOf=" + read)
                        .problem(409, "day-changed")
                        .toString())
                .contains(table + "-unseen");
        assertThat(signings("2011-05-05")).isEmpty();
        ledger.owner().post("/days/2011-05-06/sign-off?asOf=" + read).ok();
    }

    @Test
    void aDayThatHasNotBegunCannotBeSigned() {
        sign("2099-01-01").problem(400, "invalid-parameter");
    }

    private List<Event> hand(String name, String day) {
        return Hands.round(table + "-" + name)
                .table(table)
                .at(day + "T21:00:00-07:00")
                .events();
    }

    private Reply sign(String day) {
        return ledger.owner().post("/days/" + day + "/sign-off");
    }

    private JsonNode signings(String day) {
        return ledger.owner()
                .get("/reports/sign-offs?from=" + day + "&to=" + day)
                .ok()
                .path("rows");
    }
}
