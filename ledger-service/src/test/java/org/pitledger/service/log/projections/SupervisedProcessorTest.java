package org.pitledger.service.log.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.MovableClock;
import org.pitledger.service.testing.TestLedger;

class SupervisedProcessorTest {
    private final TestLedger ledger = TestLedger.shared();
    private final String name = Hands.newId("processor");
    private final MovableClock clock = new MovableClock();
    private final AtomicInteger errorsToCome = new AtomicInteger();
    private final AtomicInteger batches = new AtomicInteger();
    private SupervisedProcessor processor;

    @AfterEach
    void stop() {
        if (processor != null) {
            processor.stop().join();
        }
        ledger.asSuperuser()
                .sql("DELETE FROM processor_token WHERE processorName = ?")
                .param(name)
                .update();
    }

    @Test
    void theClaimsOfADeadNodeWhoseClockRanFastAreTakenOver() {
        ledger.asSuperuser()
                .sql("UPDATE processor_token SET owner = 'dead', timestamp = '2999-01-01T00:00:00.000Z'")
                .update();
        String round = Hands.newId("claimed");

        ledger.record(Hands.round(round).table(round).events());

        assertThat(ledger.owner().get("/rounds?table=" + round).ok().findValuesAsString("round"))
                .containsExactly(round);
    }

    @Test
    void oneThatAnErrorHasEndedIsStartedAgainAndIsStalledUntilItWorks() {
        errorsToCome.set(2);
        start();

        superviseUntil(() -> errorsToCome.get() == 0 && processor.isStalled());
        superviseUntil(() -> batches.get() > 0 && !processor.isStalled());
    }

    @Test
    void oneThatCannotGetItsClaimIsStalled() throws SQLException {
        ledger.asSuperuser()
                .sql("INSERT INTO processor_token VALUES (?, 0, NULL, NULL, '2999-01-01T00:00:00.000Z', 'frozen')")
                .param(name)
                .update();
        try (Connection frozenNode = ledger.superuser().connections().getConnection()) {
            frozenNode.setAutoCommit(false);
            frozenNode
                    .createStatement()
                    .execute("SELECT FROM processor_token WHERE processorName = '%s' FOR UPDATE".formatted(name));
            start();
            processor.supervise();
            assertThat(processor.isStalled()).isFalse();

            clock.skip(Duration.ofSeconds(30));
            processor.supervise();
            assertThat(processor.isStalled()).isTrue();
        }

        superviseUntil(() -> batches.get() > 0 && !processor.isStalled());
    }

    private void start() {
        processor = new SupervisedProcessor(
                name,
                batch -> {
                    if (errorsToCome.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
                        throw new StackOverflowError("planted");
                    }
                    batches.incrementAndGet();
                },
                ledger.bean(Processors.class),
                clock);
    }

    private void superviseUntil(Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(2)).dontCatchUncaughtExceptions().until(() -> {
            processor.supervise();
            return condition.call();
        });
    }
}
