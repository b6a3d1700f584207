package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;

class EventSourceTest {
    private static final String EVENT = """
            {"type":"RoundVoided","stream":"R1","seq":1,"at":"2026-03-07T21:14:05Z","reason":"é 🂡 } \\" {"}""";

    /** Enough events to cross the reader's buffer several times. */
    private static final int MANY = 2000;

    private static final String LINES = (EVENT + "\n").repeat(MANY);
    private static final String PRETTY = Json.MAPPER.readTree(EVENT).toPrettyString();

    static Stream<Arguments> savedFiles() throws IOException {
        String half = (EVENT + "\n").repeat(MANY / 2);
        return Stream.of(
                Arguments.of("CRLF", LINES.replace("\n", "\r\n").getBytes(UTF_8), MANY),
                Arguments.of("CR", LINES.replace("\n", "\r").getBytes(UTF_8), MANY),
                Arguments.of("no last newline", LINES.strip().getBytes(UTF_8), MANY),
                Arguments.of("blank lines", LINES.replace("\n", " \n\t\n").getBytes(UTF_8), 2 * MANY - 1),
                Arguments.of("joined, with marks", ("\uFEFF" + half).repeat(2).getBytes(UTF_8), MANY),
                Arguments.of("UTF-16LE", ("\uFEFF" + LINES).getBytes(UTF_16LE), MANY),
                Arguments.of("UTF-16BE, no mark", LINES.getBytes(UTF_16BE), MANY),
                Arguments.of("joined gzip", gzip(half, half), MANY),
                Arguments.of("pretty", (PRETTY + "\n").repeat(MANY).getBytes(UTF_8), 7 * MANY - 6),
                Arguments.of("array", array(EVENT, ",").getBytes(UTF_8), 1),
                Arguments.of("pretty array", array(PRETTY, ",\n").getBytes(UTF_8), 7 * MANY - 6));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedFiles")
    void aFileAsSavedGivesTheCleanFilesEvents(String way, byte[] file, int lastLine) throws IOException {
        var source = EventSource.open(new ByteArrayInputStream(file));

        assertThat(drain(source)).hasSize(MANY).containsOnly(EventReader.read(EVENT.getBytes(UTF_8)));
        assertThat(source.line()).isEqualTo(lastLine);
    }

    static Stream<Arguments> badFiles() throws IOException {
        byte[] zipped = gzip(EVENT + "\n");
        String cut = EVENT.substring(0, 30);
        return Stream.of(
                Arguments.of((LINES + cut).getBytes(UTF_8), MANY + 1, "cut off"),
                Arguments.of((EVENT + "\n" + cut + "\n" + LINES).getBytes(UTF_8), 2, "quote, comma or brace"),
                Arguments.of(("[" + EVENT + ",\n" + EVENT).getBytes(UTF_8), 2, "array is cut off"),
                Arguments.of(("[" + EVENT + "\n" + EVENT + "]").getBytes(UTF_8), 2, "comma"),
                Arguments.of(("[" + EVENT + ",]").getBytes(UTF_8), 1, "event is missing"),
                Arguments.of(("[]\n" + EVENT).getBytes(UTF_8), 2, "more follows"),
                Arguments.of(Arrays.copyOf(zipped, zipped.length - 4), 2, "gzip"),
                Arguments.of(Arrays.copyOf(gzip(EVENT + "\n", EVENT), zipped.length + 1), 2, "gzip"),
                Arguments.of(Arrays.copyOf(gzip(EVENT + "\n", EVENT), zipped.length + 9), 2, "gzip"),
                Arguments.of(followedBy(zipped, LINES), 2, "followed by something else"),
                Arguments.of(Arrays.copyOf(EVENT.getBytes(UTF_16LE), 41), 1, "UTF-16"),
                Arguments.of(("\n" + EVENT).getBytes(ISO_8859_1), 2, "code page"),
                Arguments.of("type,stream\n".getBytes(UTF_8), 1, "CSV"),
                Arguments.of("PK\u0003\u0004...".getBytes(UTF_8), 1, "XLSX"),
                Arguments.of("%PDF-1.7".getBytes(UTF_8), 1, "PDF"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("badFiles")
    void aBadFileGetsItsLineAndCause(byte[] file, int line, String cause) {
        Refusal refusal = refusalOf(EventSource.open(new ByteArrayInputStream(file)));

        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.code()).isEqualTo(Refusal.Code.INVALID_EVENT);
        assertThat(refusal.line()).hasValue(line);
    }

    @Test
    void anEndlessLineIsRefusedUnread() {
        var endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }
        };
        var start = new ByteArrayInputStream((EVENT + "\n{\"reason\":\"").getBytes(UTF_8));
        Refusal refusal = refusalOf(EventSource.open(new SequenceInputStream(start, endless)));

        assertThat(refusal.code()).isEqualTo(Refusal.Code.TOO_LARGE);
        assertThat(refusal.line()).hasValue(2);
    }

    @Test
    void aRequestIsBoundedAndNotCompressed() throws IOException {
        assertThat(drain(request(LINES.repeat(5).getBytes(UTF_8)))).hasSize(EventLimits.REQUEST_EVENTS);
        assertThat(drain(request(" ".repeat(EventLimits.REQUEST_BYTES).getBytes(UTF_8))))
                .isEmpty();
        assertThat(refusalOf(request((LINES.repeat(5) + EVENT).getBytes(UTF_8))))
                .hasMessageContaining("10,000");
        assertThat(refusalOf(request(" ".repeat(EventLimits.REQUEST_BYTES + 1).getBytes(UTF_8))))
                .hasMessageContaining("8 MiB");
        assertThat(refusalOf(request(gzip(EVENT)))).hasMessageContaining("gzip");
    }

    private static EventSource request(byte[] body) {
        return EventSource.ofRequest(new ByteArrayInputStream(body));
    }

    private static Refusal refusalOf(EventSource source) {
        return catchThrowableOfType(Refusal.class, () -> drain(source));
    }

    private static List<Event> drain(EventSource source) throws IOException {
        List<Event> events = new ArrayList<>();
        for (Event event = source.next(); event != null; event = source.next()) {
            events.add(event);
        }
        return events;
    }

    private static String array(String item, String separator) {
        return "[" + String.join(separator, Collections.nCopies(MANY, item)) + "]\n";
    }

    private static byte[] followedBy(byte[] start, String text) {
        var bytes = new ByteArrayOutputStream();
        bytes.writeBytes(start);
        bytes.writeBytes(text.getBytes(UTF_8));
        return bytes.toByteArray();
    }

    private static byte[] gzip(String... members) throws IOException {
        var bytes = new ByteArrayOutputStream();
        for (String member : members) {
            try (var out = new GZIPOutputStream(bytes)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
