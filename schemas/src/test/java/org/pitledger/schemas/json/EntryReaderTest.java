package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundClosed;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;
import org.pitledger.schemas.events.UnknownFact;
import org.pitledger.schemas.events.WithheldEntry;

class EntryReaderTest {
    private static final String ENTRY = """
            {"index":9,"recordedAt":"2026-03-08T05:14:00Z","recordedBy":"owner","witness":[1],
             "event":{"stream":"%s","seq":0,"at":"2026-03-08T05:14:00Z",%s}}""";

    @Test
    void aTypeFromALaterReleaseIsUnknownWhateverItsFieldsHold() {
        String stream = "_" + "x".repeat(80);
        Event event = read(stream, "\"cards\":{\"a\":[1]},\"seat\":\"left\",\"type\":\"TipPooled\"");

        assertThat(event.fact()).isEqualTo(new UnknownFact("TipPooled"));
        assertThat(event.stream()).isEqualTo(stream);
    }

    @Test
    void fieldsFromALaterReleaseAreIgnored() {
        assertThat(read("R1", "\"type\":\"RoundClosed\",\"by\":{}").fact()).isEqualTo(new RoundClosed());
        assertThat(read("_settings", "\"type\":\"GamingDaySet\",\"zone\":\"UTC\",\"dayStarts\":\"04:30\",\"by\":1")
                        .fact())
                .isEqualTo(new GamingDaySet(ZoneId.of("UTC"), LocalTime.of(4, 30), null));
    }

    @Test
    void aWithheldEntryIsALineOfTheServedLogButNoEntry() {
        byte[] line = "{\"index\":4,\"stream\":\"R1\",\"seq\":2,\"leafHash\":\"AAAA\"}".getBytes(UTF_8);

        assertThat(EntryReader.readLine(line)).isEqualTo(new WithheldEntry(4, "R1", 2, "AAAA"));
        assertThatThrownBy(() -> EntryReader.read(line)).hasMessageContaining("no event");
    }

    @Test
    void anEntryThatCouldBeReadTwoWaysIsRefused() {
        byte[] line = ENTRY.formatted("R1", "\"type\":\"RoundClosed\"")
                .replace("\"witness\":[1]", "\"index\":8")
                .getBytes(UTF_8);

        assertThatThrownBy(() -> EntryReader.read(line)).hasMessageContaining("index twice");
    }

    @Test
    void aFactOfTheLedgersOwnThatLacksAFieldIsRefusedHoweverDeepItLies() {
        String amendment = "'type':'AmendmentProposed','number':1,'edits':[{'seq':1}],'reason':'r','person':'sim-1'";

        assertThatThrownBy(() -> read("_settings", "\"type\":\"GamingDaySet\",\"dayStarts\":\"04:30\""))
                .hasMessageContaining("GamingDaySet has no zone");
        assertThatThrownBy(() -> read("_corrections.R1", amendment.replace('\'', '"')))
                .hasMessageContaining("AmendmentProposed has no action");
    }

    private static Event read(String stream, String fields) {
        return EntryReader.read(ENTRY.formatted(stream, fields).getBytes(UTF_8)).event();
    }
}
