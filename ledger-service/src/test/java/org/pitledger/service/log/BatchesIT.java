package org.pitledger.service.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundVoided;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.service.log.tree.LogIntegrity;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Overlong;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.simulator.Floor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** Each test has batches and a writer of its own, over a ledger whose followers use the service's. */
class BatchesIT {
    private static TestLedger ledger;

    private final Log log = ledger.bean(Log.class);
    private final RecentEntries fresh = new RecentEntries();
    private final Batches batches = new Batches(log, ledger.bean(Histories.class), ledger.bean(LogGrowth.class), fresh);
    private final LogWriter writer = new LogWriter(
            ledger.bean(JdbcClient.class),
            ledger.bean(TransactionTemplate.class),
            ledger.bean(LogIntegrity.class),
            ledger.bean(LogGrowth.class),
            fresh,
            Clock.systemUTC());

    @BeforeAll
    static void deal() {
        ledger = TestLedger.fresh();
        ledger.record(Floor.seeded(5).rounds(450));
    }

    @AfterAll
    static void stop() {
        ledger.close();
    }

    @Test
    void followersWhoStartApartFallIntoStepAndShareWhatFollows() throws InterruptedException {
        Batch first = batches.from(0);
        Batch late = batches.from(1_234);

        assertThat(late.end()).isEqualTo(first.end()).isEqualTo(Batch.MAX_ENTRIES);
        assertThat(batches.from(late.end())).isNotNull().isSameAs(batches.from(first.end()));
    }

    @Test
    void aClearedCacheIsReadAgain() throws InterruptedException {
        Batch before = batches.from(0);

        batches.forget();

        assertThat(batches.from(0))
                .isNotSameAs(before)
                .extracting(Batch::entries)
                .isEqualTo(before.entries());
    }

    @Test
    void entriesFromThisNodeAndFromOthersComeOnceEachAndAsTheyAreStored() throws InterruptedException {
        List<AcceptedEvent> own = round();
        writer.append(own);
        ledger.record(Hands.round(Hands.newId("elsewhere")).events());
        writer.append(round());

        List<Entry> followed = entriesFrom(log.size() - 3L * own.size());

        assertThat(followed.get(0).event()).isSameAs(own.get(0).event());
        assertThat(followed)
                .hasSize(3 * own.size())
                .isEqualTo(log.leaves(followed.get(0).index(), Integer.MAX_VALUE).stream()
                        .map(EntryReader::read)
                        .toList());
    }

    @Test
    void anAppendThatIsRolledBackReachesNoFollower() throws InterruptedException {
        assertThatIllegalStateException()
                .isThrownBy(() -> writer.exclusively(() -> {
                    writer.append(round());
                    throw new IllegalStateException();
                }));

        assertThat(batches.from(log.size())).isNull();
    }

    @Test
    void anEntryThatWasOverwrittenInMemoryComesFromTheDatabase() throws InterruptedException {
        Entry first = EntryReader.read(log.leaves(0, 1).get(0));
        fresh.put(
                List.of(first, new Entry(RecentEntries.CAPACITY, first.recordedAt(), "later", first.event(), null)), 0);

        assertThat(batches.from(0).entries()).hasSize(Batch.MAX_ENTRIES).startsWith(first);
    }

    @Test
    void largeEntriesComeInShorterBatchesWhicheverNodeWroteThem() throws InterruptedException {
        long start = log.size();
        var voided = new RoundVoided("x".repeat(10_000));
        writer.append(IntStream.range(0, 2 * Log.SLICE)
                .mapToObj(number -> round().get(0).event())
                .flatMap(opening -> Stream.of(opening, new Event(opening.stream(), 1, opening.at(), voided)))
                .map(event -> new AcceptedEvent(event, "test"))
                .toList());

        assertThat(batches.from(start).entries()).hasSizeBetween(750, 820);
        assertThat(entriesFrom(start)).hasSize(4 * Log.SLICE);
    }

    @Test
    void aBatchEndsWhereThePastOfItsRoundsWouldNotFit() throws InterruptedException {
        List<String> rounds =
                Stream.generate(() -> Hands.newId("long")).limit(3).toList();
        rounds.forEach(round -> ledger.record(Overlong.openRound(round, 990, Overlong.LARGE_EXT)));
        long start = log.size();
        ledger.record(rounds.stream().map(round -> Overlong.voiding(round, 990)));

        Batch first = batches.from(start);

        assertThat(first.entries()).hasSizeBetween(1, 2).hasSameSizeAs(first.changes());
        assertThat(first.changes().get(0).before().events()).hasSize(990);
        assertThat(first.changes().get(0).after().events()).hasSize(991);
        assertThat(entriesFrom(start))
                .extracting(entry -> entry.event().stream())
                .isEqualTo(rounds);
    }

    private List<Entry> entriesFrom(long start) throws InterruptedException {
        List<Entry> entries = new ArrayList<>();
        for (Batch batch = batches.from(start); batch != null; batch = batches.from(batch.end())) {
            entries.addAll(batch.entries());
        }
        return entries;
    }

    private static List<AcceptedEvent> round() {
        return Hands.round(Hands.newId("here")).events().stream()
                .map(event -> new AcceptedEvent(event, "test"))
                .toList();
    }
}
