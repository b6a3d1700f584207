package org.pitledger.replay.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.UnknownFact;

class HeldEntriesTest {
    private static final OffsetDateTime AT = OffsetDateTime.parse("2026-03-07T21:14:05-08:00");

    @Test
    void entriesComeBackAsTheyWereAddedFromTheFileAndFromMemory() {
        List<Entry> entries = IntStream.range(0, 2_000)
                .mapToObj(index -> {
                    Fact fact = index == 700 ? new UnknownFact("ChipsColouredUp") : new BuyInRecorded(index + 1, "P-1");
                    var event = new Event("S" + index % 2, index / 2, AT, fact, "{\"line\":\"a\\nb\"}");
                    return new Entry(index, AT.toInstant(), "table", event, null);
                })
                .toList();

        try (var held = new HeldEntries(250_000)) {
            List<HeldEntries.Series> series = List.of(held.newSeries(), held.newSeries());
            entries.forEach(entry -> series.get((int) entry.index() % 2).add(entry));

            for (int seq = 0; seq < 1_000; seq += 3) {
                assertThat(series.get(0).view().get(seq)).isEqualTo(entries.get(2 * seq));
                assertThat(series.get(1).view().get(seq)).isEqualTo(entries.get(2 * seq + 1));
            }
            assertThat(series.get(1).view().get(0)).isNotSameAs(entries.get(1));
            assertThat(series.get(1).view().get(999)).isSameAs(entries.get(1_999));
        }
    }
}
