package org.pitledger.service.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class RecordingTest {
    private final TestLedger ledger = TestLedger.shared();
    private final Api owner = ledger.owner();
    private final String round = Hands.newId("recording");
    private final List<Event> events = Hands.round(round).events();

    @Test
    void theSameEventsAgainAreAcknowledgedAndNotStoredTwice() {
        assertThat(owner.send(events.subList(0, 5)).text()).isEqualTo("{\"accepted\":5,\"duplicates\":0}");
        assertThat(owner.send(events).text()).isEqualTo("{\"accepted\":8,\"duplicates\":5}");

        String respelled = Hands.lines(events)
                .replace("2026-03-07T21:14:05-08:00", "2026-03-08T05:14:05Z")
                .replace("Ks", "k♠");

        assertThat(owner.sendLines(respelled).text()).isEqualTo("{\"accepted\":0,\"duplicates\":13}");
        assertThat(owner.get("/rounds/" + round).ok().get("events")).hasSize(13);
    }

    @Test
    void takesOneEventOrAnArrayAsJson() {
        List<String> lines = Hands.lines(events).lines().toList();

        assertThat(owner.post("/events", lines.get(0)).ok().get("accepted").asInt())
                .isOne();
        assertThat(owner.post("/events", "[" + String.join(",\n", lines) + "]")
                        .ok()
                        .get("accepted")
                        .asInt())
                .isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            "stakeCents":3000 | "stakeCents":30.5 | 400 | invalid-event | 7  | stakeCents
            "Qd"              | "1O"              | 400 | invalid-event | 5  | 1O
            "wager":"play"    | "wager":"raise-9" | 400 | invalid-event | 7  | raise-9
            "seq":12,         | "seq":14,         | 409 | sequence-gap  | 13 | 12
            "seq":10,         | "seq":9,          | 409 | conflict      | 11 | 9
            "RoundClosed"     | "GamingDaySet"    | 400 | invalid-event | 13 | GamingDaySet
            """)
    void aBadLineIsNamedAndNothingOfItsRequestIsStored(
            String good, String bad, int status, String code, int line, String cause) {
        JsonNode problem =
                owner.sendLines(Hands.lines(events).replace(good, bad)).problem(status, code);

        assertThat(problem.get("line").asInt()).isEqualTo(line);
        assertThat(problem.get("detail").asString()).contains(cause);
        owner.get("/rounds/" + round).problem(404, "not-found");
        assertThat(owner.send(events).ok().get("accepted").asInt()).isEqualTo(13);
    }

    @Test
    void anEndedRoundTakesNothingNewAndItsStoredEventsCannotChange() {
        owner.send(events).ok();
        Event late = new Event(round, 13, events.get(0).at(), events.get(9).fact());

        owner.send(List.of(late)).problem(409, "stream-ended");
        owner.send(Hands.round(round).overpaid().events()).problem(409, "conflict");
    }

    @Test
    void theServicesOwnStreamsAreClosedToSenders() {
        owner.sendLines(Hands.lines(events).replace(round, "_settings")).problem(400, "invalid-event");
    }

    @Test
    void aRequestPastItsLimitsIsRefused() {
        owner.sendLines(Hands.lines(events.subList(0, 1)).repeat(10_001)).problem(413, "too-large");
        owner.sendLines(" ".repeat(8 * 1024 * 1024 + 1)).problem(413, "too-large");

        assertThat(owner.sendLines(Hands.lines(events.subList(0, 1)).repeat(10_000))
                        .text())
                .isEqualTo("{\"accepted\":1,\"duplicates\":9999}");
    }

    @Test
    void anotherKindOfBodyIsToldWhatIsTaken() {
        Reply reply = owner.call("POST", "/events", "text/csv", "a,b".getBytes(UTF_8));

        reply.problem(415, "unsupported-media-type");
        assertThat(reply.headers().firstValue("Accept").orElseThrow()).contains("application/x-ndjson");
    }

    @Test
    void racingSendersStoreEachEventOnceAtDensePositions() {
        long start = ledger.size();
        List<List<Event>> rounds = IntStream.range(0, 20)
                .mapToObj(number -> Hands.round(round + "." + number).events())
                .toList();
        var senders = Executors.newFixedThreadPool(8);

        List<CompletableFuture<Reply>> replies = rounds.stream()
                .flatMap(one -> Stream.of(one, one, one))
                .map(one -> CompletableFuture.supplyAsync(() -> owner.send(one), senders))
                .toList();
        int accepted = replies.stream()
                .mapToInt(reply -> reply.join().ok().get("accepted").asInt())
                .sum();
        senders.shutdown();

        assertThat(accepted).isEqualTo(20 * 13);
        assertThat(owner.get("/log/entries?start=" + start).jsonLines())
                .extracting(entry -> entry.get("index").asLong())
                .containsExactlyElementsOf(
                        LongStream.range(start, start + accepted).boxed().toList());
    }

    @Test
    void anEntryNamesItsSenderAndIsSaltedWhereItHoldsCards() {
        long start = ledger.size();
        owner.send(events).ok();

        assertThat(owner.get("/log/entries?start=" + start).jsonLines())
                .hasSize(13)
                .allSatisfy(entry -> {
                    assertThat(entry.get("recordedBy").asString()).isEqualTo("owner");
                    assertThat(entry.has("salt")).isEqualTo(entry.get("event").has("cards"));
                });
    }
}
