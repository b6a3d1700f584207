package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Refusal;

class EventReaderTest {
    private static final String HEAD = "'stream':'R1','seq':1,'at':'2026-03-07T21:14:05-08:00',";
    private static final String CLOSED = "'type':'RoundClosed'";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'type':'WagerPlace' | did you mean "WagerPlaced"?
            'type':'GamingDaySet' | only by the service
            'seat':1 | type is missing
            'type':'WagerPlaced','seat':1,'wager':'ante' | stakeCents is missing
            'stake_cents':1,'type':'WagerPlaced' | no field "stake_cents"; did you mean "stakeCents"?
            'type':'RoundClosed','cards':7 | RoundClosed has no field "cards"
            'type':'RoundClosed','seq':1 | seq is given twice
            'type':'ShiftClosed','closerCents':null,'closerCents':1 | closerCents is given twice
            'type':'ShiftClosed','closerCents':10.5 | "10.5" has a fraction of a cent
            'type':'ShiftClosed','closerCents':1.0000000000000000001 | has a fraction of a cent
            'type':'ShiftClosed','closerCents':'10' | closerCents is text; write a whole number
            'type':'ShiftClosed','closerCents':1e999999 | out of range
            'type':'ShiftClosed','closerCents':1e99999999999 | exponent
            'type':'ShiftClosed','closerCents':18446744073709551617 | out of range
            'type':'HandSet','seat':1,'cards':['1O'] | "1O" is not a card; write a rank and a suit, as in Td
            'type':'RoundVoided','reason':'\\ud800' | surrogate
            'type':'RoundClosed','ext':{'a':['\\u0000']} | NUL
            'type':'RoundClosed','ext':{'a':{'b':1,'b':1}} | same key twice
            'type':'DropCounted','counter':'\\u001b[2J' | "\\u001b[2J" is not an id
            'type':'RoundClosed'} {'a':1 | more follows
            'type':RoundClosed | not JSON at column
            """)
    void aRefusalNamesTheCause(String fields, String cause) {
        assertThatThrownBy(() -> read(fields)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'As Kd'", "['AsKd']", "['As ']", "['As','Kd','1O']", "[As,Kd]", "[['As']]", "['As' 'Kd']"})
    void aRefusalRepeatsNoCard(String cards) {
        assertThatThrownBy(() -> read("'type':'CardsDealt','to':'dealer','cards':" + cards))
                .isInstanceOf(Refusal.class)
                .hasMessageNotContainingAny("As", "Kd");
    }

    @Test
    void overlongUtf8IsRefused() {
        byte[] json = json("'type':'RoundVoided','reason':'\u00c0\u00af'").getBytes(ISO_8859_1);

        assertThatThrownBy(() -> EventReader.read(json)).hasMessageContaining("not UTF-8");
    }

    @Test
    void extIsBoundedInSizeAndDepth() {
        assertThat(read(CLOSED + ",'ext':{ 'a' : '" + "x".repeat(2040) + "' }").ext())
                .hasSize(2048);
        assertThatThrownBy(() -> read(CLOSED + ",'ext':{'a':'" + "x".repeat(2041) + "'}"))
                .hasMessageContaining("2049 bytes");
        assertThat(read(CLOSED + nested(31)).ext()).contains("[[[");
        assertThatThrownBy(() -> read(CLOSED + nested(32))).hasMessageContaining("nested");
        assertThatThrownBy(() -> read(CLOSED + nested(5000))).hasMessageContaining("nested");
    }

    @Test
    void anEventIsTakenOnlyIfItsNormalFormWouldBeToo() {
        String voided = "'type':'RoundVoided','reason':'%s'";
        String reason =
                "x".repeat(EventLimits.EVENT_BYTES - json(voided.formatted("")).length());
        byte[] growing = json(voided.formatted(reason.substring(2)))
                .replace("\"seq\":1", "\"seq\":1e9")
                .getBytes(UTF_8);

        assertThat(EventWriter.write(read(voided.formatted(reason)))).hasSize(EventLimits.EVENT_BYTES);
        assertThat(growing).hasSize(EventLimits.EVENT_BYTES);
        assertThat(catchThrowableOfType(Refusal.class, () -> EventReader.read(growing))
                        .code())
                .isEqualTo(Refusal.Code.TOO_LARGE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'a':1,'b':[2]} | {'b':[2.0],'a':1e0} | true
            {'a':'é'} | {'a':'\\u00e9'} | true
            {'a':[1,2]} | {'a':[2,1]} | false
            {'a':1} | {'a':'1'} | false
            {'a':null} | {} | false
            {'a':0.1} | {'a':0.10000000000000000001} | false
            """)
    void extComparesAsJsonValues(String one, String other, boolean same) {
        Event first = read(CLOSED + ",'ext':" + one);
        Event second = read(CLOSED + ",'ext':" + other);

        assertThat(first.sameAs(second)).isEqualTo(same);
        assertThat(Fingerprint.of(first) == Fingerprint.of(second)).isEqualTo(same);
        assertThat(Differences.between(first, second)).isEqualTo(same ? List.of() : List.of("ext"));
    }

    @Test
    void atComparesAsAnInstant() {
        Event event = read(CLOSED);
        var inUtc = new Event("R1", 1, OffsetDateTime.parse("2026-03-08T05:14:05Z"), event.fact());

        assertThat(event.sameAs(inUtc)).isTrue();
        assertThat(Fingerprint.of(event)).isEqualTo(Fingerprint.of(inUtc));
        assertThat(event.sameAs(new Event("R1", 1, inUtc.at().plusNanos(1), event.fact())))
                .isFalse();
    }

    @Property(seed = "41", tries = 5000)
    void damagedBytesAreRefusedOrGiveAnEventWhoseNormalFormReadsTheSame(@ForAll Random random) throws IOException {
        List<String> stored = NormalFormTest.storedEvents();
        byte[] json = stored.get(random.nextInt(stored.size())).getBytes(UTF_8);
        json[random.nextInt(json.length)] = (byte) random.nextInt(random.nextBoolean() ? 128 : 256);
        Event event;
        try {
            event = EventReader.read(json);
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).contains("; ").doesNotContainPattern("\\p{Cntrl}");
            return;
        }
        assertThat(EventReader.read(EventWriter.write(event))).isEqualTo(event);
    }

    private static String nested(int lists) {
        return ",'ext':{'a':" + "[".repeat(lists) + "]".repeat(lists) + "}";
    }

    private static String json(String fields) {
        return ("{" + HEAD + fields + "}").replace('\'', '"');
    }

    private static Event read(String fields) {
        return EventReader.read(json(fields).getBytes(UTF_8));
    }
}
