package org.pitledger.service.recording.livecards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitledger.proofs.Hash;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.EventReader;
import org.pitledger.service.recording.Appender;
import org.pitledger.service.recording.Submission;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class LiveRoundTest {
    private final TestLedger ledger = TestLedger.shared();
    private final Api owner = ledger.owner();
    private final String id = Hands.newId("live");
    private final List<Event> events = Hands.round(id).overpaid().events();

    @AfterEach
    void closeTheRound() {
        owner.send(events).ok();
    }

    @Test
    void cardsLieFaceDownUntilAWagerIsSettledAgainstTheDealersWholeHand() {
        owner.send(events.subList(0, 9)).ok();
        JsonNode live = owner.get("/rounds/" + id).ok();
        assertThat(live.at("/events/4/cards").toString()).isEqualTo("[\"??\",\"??\",\"??\"]");
        assertThat(live.has("secretUntil")).isTrue();
        assertThat(live.has("ifClosedNow")).isFalse();

        owner.send(events.subList(9, 10)).ok();
        JsonNode stopped = owner.get("/rounds/" + id).ok();
        assertThat(stopped.at("/events/4/cards").toString()).isEqualTo("[\"2h\",\"4c\",\"Qd\"]");
        assertThat(stopped.get("verdict").asString()).isEqualTo("incomplete");
        assertThat(stopped.at("/ifClosedNow/verdict").asString()).isEqualTo("mispaid");
        assertThat(stopped.at("/ifClosedNow/wagers/1/owedNetCents").asLong()).isEqualTo(30_00);
    }

    @Test
    void theServedLogStopsBeforeALiveCardOrGivesItsHash() {
        String feed = "/log/entries?start=" + ledger.size();
        owner.send(events.subList(0, 7)).ok();

        assertThat(owner.get(feed).jsonLines()).hasSize(3);
        List<JsonNode> hashed = owner.get(feed + "&live=hash").jsonLines();
        assertThat(hashed).hasSize(7);
        assertThat(hashed.get(4).propertyNames()).containsExactly("index", "stream", "seq", "leafHash");

        owner.send(events).ok();
        String leaf = owner.get(feed).text().lines().toList().get(4);
        assertThat(hashed.get(4).get("leafHash").asString())
                .isEqualTo(Hash.leaf(leaf.getBytes(UTF_8)).base64());
    }

    @Test
    void anotherSenderCannotTellARightGuessFromAWrongOneEvenByEndingTheRoundFirst() {
        owner.send(events.subList(0, 7)).ok();
        Event right = events.get(4);
        Event wrong = EventReader.read(
                Hands.lines(List.of(right)).strip().replace("Qd", "Qs").getBytes(UTF_8));
        Event close = new Event(id, 7, right.at(), events.get(12).fact());

        assertThat(List.of(refusal(right), refusal(wrong), refusal(close, right), refusal(close, wrong)))
                .allSatisfy(refusal -> {
                    assertThat(refusal.code()).isEqualTo(Refusal.Code.CONFLICT);
                    assertThat(refusal).hasMessageContaining("live cards from another sender");
                });
        assertThat(owner.send(List.of(right)).ok().get("duplicates").asInt()).isOne();
    }

    private Refusal refusal(Event... sent) {
        var lines = List.of(sent).stream().map(event -> new Submission.Line(1, event));
        var submission = new Submission(lines.toList(), "another-feed");
        return catchThrowableOfType(
                Refusal.class, () -> ledger.bean(Appender.class).append(submission));
    }
}
