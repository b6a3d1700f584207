package org.pitledger.service.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import tools.jackson.databind.JsonNode;

/** A table system that repeats itself, races itself and gives up in mid-request. It checks answers for consistency. */
final class HttpTable {
    private final String name;
    private final Retrier retrier;
    private final Random random;
    private final Consumer<List<Event>> acknowledged;
    private final List<List<Event>> sent = new ArrayList<>();

    HttpTable(String name, Retrier retrier, Random random, Consumer<List<Event>> acknowledged) {
        this.name = name;
        this.retrier = retrier;
        this.random = random;
        this.acknowledged = acknowledged;
    }

    void send(List<Event> request) {
        if (random.nextInt(4) == 0) {
            List<Reply> twins = retrier.race(node -> node.send(request), node -> node.send(request));
            assertThat(accepted(twins.get(0), request) + accepted(twins.get(1), request))
                    .as("events stored by two copies of one request")
                    .isLessThanOrEqualTo(request.size());
        } else {
            accepted(retrier.untilAnswered(node -> node.send(request)), request);
        }
        acknowledged.accept(request);
        sent.add(request);
        Hands stray = Hands.round(name + "-" + sent.size()).dealer("sim-D00").player("sim-P00");
        switch (random.nextInt(16)) {
            case 0, 1 -> repeat(request);
            case 2, 3 -> repeat(sent.get(random.nextInt(sent.size())));
            case 4 -> raceTwoVersions(stray.events(), stray.overpaid().events());
            case 5 -> sendWithAGap(stray.events());
            case 6 -> breakOff(stray.events());
            default -> {}
        }
    }

    private void repeat(List<Event> request) {
        assertThat(accepted(retrier.untilAnswered(node -> node.send(request)), request))
                .as("events that were acknowledged before, and yet were new to the ledger")
                .isZero();
    }

    private void raceTwoVersions(List<Event> one, List<Event> other) {
        List<Reply> answers = retrier.race(node -> node.send(one), node -> node.send(other));
        int winner = answers.get(0).status() == 200 ? 0 : 1;
        accepted(answers.get(winner), one);
        answers.get(1 - winner).problem(409, "conflict");
        acknowledged.accept(winner == 0 ? one : other);
    }

    /** Only its last line is at fault, and none of it may be stored. */
    private void sendWithAGap(List<Event> round) {
        List<Event> gapped = new ArrayList<>(round);
        gapped.remove(round.size() - 2);
        retrier.untilAnswered(node -> node.send(gapped)).problem(409, "sequence-gap");
    }

    /** Ends after a whole line, where the part that came would be valid. */
    private void breakOff(List<Event> round) {
        Api node = retrier.anyNode();
        String head = """
                POST /api/v1/events HTTP/1.1\r
                Host: %s\r
                Authorization: Bearer %s\r
                Content-Type: application/x-ndjson\r
                Content-Length: %d\r
                \r
                """.formatted(
                node.address().getAuthority(), node.token(), Hands.lines(round).length());
        try (var socket = new Socket(node.address().getHost(), node.address().getPort())) {
            socket.getOutputStream().write((head + Hands.lines(round.subList(0, round.size() / 2))).getBytes(UTF_8));
        } catch (IOException nodeIsDead) {
            sendWithAGap(round);
        }
    }

    private static int accepted(Reply answer, List<Event> request) {
        JsonNode receipt = answer.ok();
        int accepted = receipt.path("accepted").asInt();
        assertThat(accepted).as("events stored of one request").isIn(0, request.size());
        assertThat(receipt.path("duplicates").asInt()).isEqualTo(request.size() - accepted);
        return accepted;
    }
}
