package org.pitledger.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.schemas.json.EventLimits;

class ImportTest {
    private final MockLedger ledger;

    @TempDir
    Path folder;

    ImportTest() throws IOException {
        ledger = new MockLedger();
    }

    @AfterEach
    void stop() {
        ledger.close();
    }

    @Test
    void aLongInputGoesInOrderInSeveralRequests() {
        Run run = send(Hands.FLOOR);

        assertThat(String.join("", ledger.posted)).isEqualTo(Hands.FLOOR);
        assertThat(ledger.posted).hasSizeGreaterThan(2);
        assertThat(run.out()).contains(CountText.of(Hands.FLOOR.lines().count()) + " accepted, 0 duplicates");
        assertThat(run.status()).isZero();
    }

    @Test
    void largeEventsStayWithinARequestsBytes() {
        String voided = Hands.stream(
                "R#",
                "'type':'RoundOpened','table':'T','dealer':'D','game':'open-stud'",
                "'type':'RoundVoided','reason':'" + "x".repeat(16_000) + "'");

        send(IntStream.range(0, 600).mapToObj(n -> voided.replace("#", "" + n)).collect(Collectors.joining()));

        assertThat(String.join("", ledger.posted)).hasLineCount(1200);
        assertThat(ledger.posted).allMatch(request -> request.length() <= EventLimits.REQUEST_BYTES);
    }

    @Test
    void nothingIsSentIfTheLastLineIsWrong() {
        send(Hands.FLOOR + Hands.pushed("R1") + Hands.event("R1", 12, "'type':'RoundClosed'"))
                .assertRefused(":" + (Hands.FLOOR.lines().count() + 13) + ": ", "stream-ended", "Nothing was sent.");

        assertThat(ledger.requests).isEmpty();
    }

    @Test
    void aFileMayGoOnWithARoundThatTheLedgerHasTheStartOf() {
        ledger.answers(200, "{'accepted':5,'duplicates':2}");

        assertThat(send(Hands.lines(Hands.pushed("R1"), 5, 12)).out()).contains("7 events: 5 accepted, 2 duplicates");
    }

    @Test
    void theLedgersRefusalIsPutAtTheLineOfItsOwnFile() throws IOException {
        Path first = Files.writeString(folder.resolve("first.jsonl"), Hands.lines(Hands.FLOOR, 0, 2005));
        Path second = Files.writeString(
                folder.resolve("second.jsonl"), Hands.pushed("R1").replace("\n", "\n\n"));
        ledger.answersAsUsual().answers(409, "{'code':'conflict','detail':'Stored otherwise.','line':8}");

        Run.of("import", first, second, "--server", ledger.url())
                .assertRefused(second + ":5: ", "Stored otherwise. [conflict]", "2,000 accepted");
    }

    @Test
    void aRequestThatIsRejectedOrCutOffIsRetried() {
        ledger.answers(429, "").cutsItsAnswerOff().answers(503, "");

        assertThat(send(Hands.pushed("R1")).out()).contains("12 accepted");
        assertThat(ledger.requests).hasSize(4);
    }

    @Test
    void aReceiptForTooFewEventsIsNoSuccess() {
        ledger.answers(200, "{'accepted':11,'duplicates':0}");

        send(Hands.pushed("R1")).assertRefused("11 of 12");
    }

    @Test
    void anExportIsSentWithoutTheLedgersOwnEventsAndNeverWithAHole() {
        String setting = Hands.event("_settings", 0, "'type':'GamingDaySet','zone':'UTC','dayStarts':'06:00'");
        List<String> export = Hands.entries(setting + Hands.pushed("R1"));

        Run whole = send(String.join("\n", export));
        export.set(5, Hands.withheld(5, "R1", 4));

        assertThat(whole.out()).contains("12 accepted");
        assertThat(whole.err()).contains("Leaving out 1 event");
        send(String.join("\n", export)).assertRefused(":6: ", "still secret", "Nothing was sent.");
    }

    private Run send(String events) {
        return Run.fed(events, "import", "-", "--server", ledger.url());
    }
}
