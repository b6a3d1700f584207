package org.pitledger.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pitledger.replay.verify.VerifyCommand;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.events.WithheldEntry;
import org.pitledger.schemas.json.EventBlock;
import org.pitledger.schemas.json.EventReader;
import org.pitledger.schemas.json.EventSink;
import org.pitledger.schemas.json.EventSource;
import org.pitledger.schemas.json.EventWriter;

/** Any bytes, as a file to replay and as a request. What the service would take, a file gives alike, line for line. */
public final class EventsFuzzer {
    private static final List<Fuzzed> VERIFY = List.of(verify("TEXT"), verify("JSON"), verify("CSV"));

    private EventsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        VERIFY.get(input.length % VERIFY.size()).fed(input);

        List<Line> sent;
        try {
            sent = asRequest(input);
        } catch (Refusal refusal) {
            assertThat(refusal.line()).isPresent();
            return;
        }
        assertThat(asFile(input)).isEqualTo(sent);
        for (Line line : sent) {
            assertThat(EventReader.read(EventWriter.write(line.event()))).isEqualTo(line.event());
            assertThat(line.event().extValue() == null).isEqualTo(line.event().ext() == null);
        }
    }

    private static List<Line> asRequest(byte[] input) throws IOException {
        List<Line> lines = new ArrayList<>();
        EventSource source = EventSource.ofRequest(new ByteArrayInputStream(input));
        for (Event event = source.next(); event != null; event = source.next()) {
            lines.add(new Line(source.line(), event));
        }
        return lines;
    }

    private static List<Line> asFile(byte[] input) throws IOException {
        List<Line> lines = new ArrayList<>();
        EventSource source = EventSource.open(new ByteArrayInputStream(input));
        for (EventBlock block = source.nextBlock(); block != null; block = source.nextBlock()) {
            block.read().passTo(new EventSink() {
                @Override
                public void take(Event event, long line) {
                    lines.add(new Line(line, event));
                }

                @Override
                public void take(WithheldEntry withheld, long line) {
                    throw new AssertionError("a sender's event was read as a withheld entry");
                }
            });
        }
        return lines;
    }

    private static Fuzzed verify(String format) {
        return Fuzzed.of(new VerifyCommand(), "-", "--threads", "1", "--format", format);
    }

    private record Line(long number, Event event) {}
}
