package org.pitledger.service.recording.livecards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundEnding;
import org.pitledger.schemas.json.EntryWriter;
import org.pitledger.simulator.Floor;

class EntryHeaderTest {
    private static final String AN_END = ",\"event\":{\"type\":\"RoundClosed\",\"stream\":\"R-1\"";

    @Test
    void theHeaderAgreesWithAFullParseWhateverTheTextsHold() {
        assertThat(Floor.seeded(8).withShifts(true).rounds(100).toList())
                .isNotEmpty()
                .allSatisfy(sent -> {
                    var event =
                            new Event(sent.stream(), sent.seq(), sent.at(), sent.fact(), "{\"a\":1" + AN_END + "}}");
                    byte[] leaf = EntryWriter.write(new Entry(7, Instant.EPOCH, AN_END, event, null));

                    assertThat(EntryHeader.at(leaf))
                            .isEqualTo(new EntryHeader(event.stream(), event.fact() instanceof RoundEnding));
                });
    }

    @Test
    void aDamagedLeafHasNoHeader() {
        for (int length = 0; length < AN_END.length(); length++) {
            assertThat(EntryHeader.at(AN_END.substring(0, length).getBytes(UTF_8)))
                    .isNull();
        }
    }
}
