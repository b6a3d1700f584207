package org.pitledger.service.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;

class CommitOrderTest {
    private static final Executor OWN_THREAD = work -> new Thread(work).start();

    private final TestLedger ledger = TestLedger.shared();
    private final LogWriter writer = ledger.bean(LogWriter.class);
    private final String table = Hands.newId("order");

    @Test
    void whileOneCommitIsHeldOpenLaterAppendsWaitAndEveryProjectionSeesThemAll() {
        long start = ledger.size();
        var written = new CompletableFuture<Void>();
        var release = new CompletableFuture<Void>();
        var held = CompletableFuture.supplyAsync(
                () -> writer.exclusively(() -> {
                    long size = writer.append(recordings(table + ".held"));
                    written.complete(null);
                    release.join();
                    return size;
                }),
                OWN_THREAD);
        written.join();

        List<CompletableFuture<Reply>> later = IntStream.range(0, 4)
                .mapToObj(
                        number -> Hands.round(table + "." + number).table(table).events())
                .map(events ->
                        CompletableFuture.supplyAsync(() -> ledger.owner().send(events), OWN_THREAD))
                .toList();
        await().until(this::someoneWaitsForALock);
        boolean anyAnsweredEarly = later.stream().anyMatch(CompletableFuture::isDone);
        long sizeMeanwhile = ledger.size();
        release.complete(null);
        later.forEach(reply -> reply.join().ok());
        ledger.awaitCurrent();

        assertThat(anyAnsweredEarly).isFalse();
        assertThat(sizeMeanwhile).isEqualTo(start);
        assertThat(held.join()).isEqualTo(start + 13);
        assertThat(ledger.owner().get("/rounds?table=" + table).ok().get("rows"))
                .hasSize(5)
                .allSatisfy(row -> assertThat(row.get("verdict").asString()).isEqualTo("correct"));
        assertThat(ledger.asSuperuser()
                        .sql("SELECT as_of FROM projection WHERE state = 'live'")
                        .query(Long.class)
                        .list())
                .containsOnly(start + 5 * 13);
    }

    @Test
    void aFailureAfterTheInsertRollsItBackAndLeavesNoGap() {
        long start = ledger.size();

        assertThatThrownBy(() -> writer.exclusively(() -> {
                    assertThat(writer.append(recordings(table))).isEqualTo(start + 13);
                    throw new IllegalStateException("before the commit");
                }))
                .hasMessage("before the commit");

        assertThat(ledger.size()).isEqualTo(start);
        ledger.record(Hands.round(table).events());
        assertThat(ledger.bean(Log.class).stream(table).get(0).index()).isEqualTo(start);
    }

    @Test
    void anAggregatesEventIsRolledBackWithItsUnitOfWork() {
        long start = ledger.size();
        Commands commands = ledger.bean(Commands.class);
        commands.register(Doomed.class);

        assertThatThrownBy(() -> commands.send(new Doom(ledger.bean(Log.class)), "owner"))
                .hasMessage("failed at size " + (start + 1));

        assertThat(ledger.size()).isEqualTo(start);
    }

    private List<AcceptedEvent> recordings(String round) {
        return Hands.round(round).table(table).events().stream()
                .map(event -> new AcceptedEvent(event, "owner"))
                .toList();
    }

    private boolean someoneWaitsForALock() {
        return ledger.asSuperuser()
                .sql(
                        "SELECT count(*) > 0 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()")
                .query(Boolean.class)
                .single();
    }

    record Doom(Log log) {}

    static class Doomed {
        @AggregateIdentifier
        private String stream;

        Doomed() {}

        @CommandHandler
        Doomed(Doom command) {
            AggregateLifecycle.apply(new GamingDaySet(ZoneId.of("UTC"), LocalTime.NOON, null));
            CurrentUnitOfWork.get().onCommit(work -> {
                throw new IllegalStateException(
                        "failed at size " + command.log().size());
            });
        }

        @EventSourcingHandler
        void on(GamingDaySet event) {
            stream = "_doomed";
        }
    }
}
