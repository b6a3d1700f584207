package org.pitledger.service.platform.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Refusal;
import org.springframework.boot.health.contributor.Status;

class BackgroundWorkerTest {
    @Test
    void aWorkerSurvivesAFailureAndItsMessageStaysOutOfTheLog() {
        BackgroundWorker worker = worker(() -> {
            throw Refusal.invalid("the dealer holds As Ah");
        });
        worker.start();

        await().atMost(Duration.ofMinutes(1)).until(() -> worker.lastError().isPresent());

        assertThat(worker.lastError()).hasValue(Refusal.class.getName());
        assertThat(new WorkersHealth(List.of(worker)).health().getStatus()).isEqualTo(Status.UP);
        worker.stop();
    }

    @Test
    void aServersWordsAreLogged() {
        assertThat(FailureText.safeToLog(new IllegalStateException(new SQLException("the disk\nis full"))))
                .isEqualTo("the disk is full");
    }

    @Test
    void aNodeWhoseWorkerHasDiedIsNoLongerLive() {
        BackgroundWorker worker = worker(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, expected) -> {});
            throw new StackOverflowError();
        });
        worker.start();

        await().atMost(Duration.ofMinutes(1))
                .until(() -> new WorkersHealth(List.of(worker)).health().getStatus(), Status.DOWN::equals);
    }

    private static BackgroundWorker worker(Runnable work) {
        return new BackgroundWorker("A test") {
            @Override
            protected void work() {
                work.run();
            }
        };
    }
}
