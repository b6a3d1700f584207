package org.pitledger.service.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Reply;

/** Calls as the manual tells a sender to: after no answer or a 503, the same again, at any node. */
record Retrier(List<Api> nodes, Random random, Executor threads) {
    private static final Duration RETRY_DELAY = Duration.ofMillis(100);

    Api anyNode() {
        return nodes.get(random.nextInt(nodes.size()));
    }

    Reply untilAnswered(Function<Api, Reply> request) {
        while (!Thread.currentThread().isInterrupted()) {
            Optional<Reply> answer = tryOnce(request);
            if (answer.isPresent()) {
                return answer.get();
            }
            LockSupport.parkNanos(RETRY_DELAY.toNanos());
        }
        throw new CancellationException();
    }

    List<Reply> race(Function<Api, Reply> one, Function<Api, Reply> other) {
        var second = CompletableFuture.supplyAsync(() -> untilAnswered(other), threads);
        return List.of(untilAnswered(one), second.join());
    }

    private Optional<Reply> tryOnce(Function<Api, Reply> request) {
        try {
            Reply reply = request.apply(anyNode());
            if (reply.status() != 503) {
                assertThat(reply.status()).as(reply::text).isLessThan(500);
                return Optional.of(reply);
            }
            // Any other code, such as log-halted, would wait for a person.
            reply.problem(503, "unavailable");
            assertThat(reply.headers().firstValue("Retry-After")).isPresent();
            return Optional.empty();
        } catch (UncheckedIOException noAnswer) {
            return Optional.empty();
        }
    }
}
