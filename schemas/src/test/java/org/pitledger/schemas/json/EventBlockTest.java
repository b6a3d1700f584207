package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.WithheldEntry;

/** Checks the fast reading of blocks against the simple reader, which takes one event at a time. */
class EventBlockTest {
    private static final List<String> BREAKS = List.of("\n", "\r\n", "\n\n", "\r", " \n", "\n\uFEFF", "\n  ");
    private static final String DAMAGE = "{}[]\",:\\x \n\u0001é";

    @Property(seed = "20260307", tries = 60)
    void blocksGiveTheSameEventsAtTheSameLinesAndStopAtTheSameFault(@ForAll Random random) throws IOException {
        List<String> events = NormalFormTest.storedEvents().stream()
                .filter(event -> !event.contains("\"stream\":\"_"))
                .toList();
        var text = new StringBuilder();
        int kindsOfBreak = 1 + random.nextInt(BREAKS.size());
        for (int n = random.nextInt(2500); n >= 0; n--) {
            text.append(events.get(random.nextInt(events.size()))).append(BREAKS.get(random.nextInt(kindsOfBreak)));
        }
        if (random.nextBoolean()) {
            text.setCharAt(random.nextInt(text.length()), DAMAGE.charAt(random.nextInt(DAMAGE.length())));
        }

        assertThat(inBlocks(text.toString())).isEqualTo(oneByOne(text.toString()));
    }

    @Test
    void anEventPastTheLimitIsRefusedAmongOthers() throws IOException {
        String voided =
                "{\"type\":\"RoundVoided\",\"stream\":\"R1\",\"seq\":1,\"at\":\"2026-03-07T21:14:05Z\",\"reason\":\"#\"}\n";

        assertThat(inBlocks(voided + voided.replace("#", "x".repeat(16_000)) + voided))
                .hasSize(3);
        assertThat(inBlocks(voided + voided.replace("#", "x".repeat(17_000)) + voided))
                .hasSize(2)
                .endsWith("refused at 2");
    }

    @Test
    void entriesAreReadWhateverTheOrderOfTheirFieldsAndAmongEvents() throws IOException {
        String event = NormalFormTest.storedEvents().get(0);
        String rest = "\"index\":0,\"recordedAt\":\"2026-03-08T05:14:06Z\",\"recordedBy\":\"owner\"";
        String entry = "{" + rest + ",\"event\":" + event + "}\n";
        String sorted = "{\"event\":" + event + "," + rest + "}\n";

        assertThat(inBlocks(entry + event + "\n" + sorted + entry)).isEqualTo(oneByOne((event + "\n").repeat(4)));
    }

    @Test
    void wordsThatShareASlotAreKeptApart() {
        for (String player : List.of("sim-A-0001", "sim-B-0001", "sim-A-0001")) {
            String json =
                    "{\"type\":\"BuyInRecorded\",\"stream\":\"S\",\"seq\":1,\"at\":\"2026-03-07T21:14:05Z\",\"amountCents\":1,\"player\":\""
                            + player + "\"}";

            assertThat(EventReader.read(json.getBytes(UTF_8)).fact()).isEqualTo(new ShiftFact.BuyInRecorded(1, player));
        }
    }

    private static List<String> inBlocks(String text) throws IOException {
        List<String> seen = new ArrayList<>();
        var source = EventSource.open(new ByteArrayInputStream(text.getBytes(UTF_8)));
        try {
            for (EventBlock block = source.nextBlock(); block != null; block = source.nextBlock()) {
                block.read().passTo(new EventSink() {
                    @Override
                    public void take(Event event, long line) {
                        seen.add(line + " " + event);
                    }

                    @Override
                    public void take(WithheldEntry withheld, long line) {
                        seen.add(line + " " + withheld);
                    }
                });
            }
        } catch (Refusal refusal) {
            seen.add("refused at " + refusal.line().orElseThrow());
        }
        return seen;
    }

    private static List<String> oneByOne(String text) throws IOException {
        List<String> seen = new ArrayList<>();
        var source = EventSource.open(new ByteArrayInputStream(text.getBytes(UTF_8)));
        try {
            for (Event event = source.next(); event != null; event = source.next()) {
                seen.add(source.line() + " " + event);
            }
        } catch (Refusal refusal) {
            seen.add("refused at " + refusal.line().orElseThrow());
        }
        return seen;
    }
}
