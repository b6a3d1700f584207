package org.pitledger.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyServerTest {
    private final MockLedger ledger;

    VerifyServerTest() throws IOException {
        ledger = new MockLedger();
    }

    @AfterEach
    void stop() {
        ledger.close();
    }

    @Test
    void theWholeLogIsReadThoughItsPagesComeShort() {
        ledger.log.addAll(Hands.entries(Hands.FLOOR));

        assertThat(verify()).isEqualTo(Run.fed(Hands.FLOOR, "verify", "-", "--format", "json"));
        assertThat(ledger.requests).contains("GET /api/v1/log/entries?start=1500&count=4000&live=hash");
    }

    @Test
    void theLedgersOwnVerdictIsNotBelieved() {
        String events =
                String.join(",", Hands.kingsAgainstTwos("R1", 1000).lines().toList());
        ledger.answers(200, "{'verdict':'correct','events':[" + events + "]}");

        assertThat(verify("--round", "R1").verdicts()).containsExactly("R1 mispaid");
        assertThat(ledger.requests).containsExactly("GET /api/v1/rounds/R1");
    }

    @Test
    void anotherRoundServedInItsPlaceIsNotTakenForIt() {
        ledger.answers(
                200, "{'events':[" + String.join(",", Hands.pushed("R2").lines().toList()) + "]}");

        verify("--round", "R1").assertRefused("no round R1");
    }

    @Test
    void aGamingDayGoesByTheSettingsRecordedBeforeTheRound() {
        String tokyo = Hands.event("_settings", 1, "'type':'GamingDaySet','zone':'Asia/Tokyo','dayStarts':'06:00'");
        ledger.log.addAll(Hands.entries(Hands.pushed("R1")
                + tokyo
                + Hands.pushed("R2")
                + Hands.pushed("R3").replace("T07", "T08")));

        assertThat(verify("--to", "2026-03-07").verdicts()).containsExactly("R1 correct");
        assertThat(verify("--from", "2026-03-08", "--to", "2026-03-08").verdicts())
                .containsExactly("R2 correct", "R3 correct");
        assertThat(verify("--from", "2026-03-08", "--table", "T08").verdicts()).containsExactly("R3 correct");
    }

    @Test
    void aRoundWhoseCardsAreWithheldIsNeverCalledCorrect() {
        ledger.log.addAll(Hands.entries(Hands.pushed("R1") + Hands.lines(Hands.pushed("R2"), 0, 7)));
        ledger.log.set(4, Hands.withheld(4, "R1", 4));
        ledger.log.set(16, Hands.withheld(16, "R2", 4));

        Run run = verify();

        assertThat(run.verdicts()).containsExactly("R1 unverifiable", "R2 incomplete");
        assertThat(run.err()).contains("2 events whose cards");
    }

    @Test
    void aTypeOfALaterReleaseIsSkippedAndReported() {
        ledger.log.addAll(Hands.entries(
                Hands.event("_later", 0, "'type':'Novel'") + Hands.pushed("R1").replace("CardsShown", "CameraMoved")));

        Run run = verify();

        assertThat(run.verdicts()).containsExactly("R1 correct");
        assertThat(run.err()).contains("2 events of a type");
    }

    @Test
    void aLogWithAnEntryMissingOrItsTailGoneIsRefused() {
        ledger.log.addAll(Hands.entries(Hands.pushed("R1")));
        ledger.answers(200, "{'events':13}");
        verify().assertRefused("gave no entry 12");

        ledger.log.remove(5);
        verify().assertRefused("log entry 5: entry 6 was served in its place");
    }

    @Test
    void aBusyLedgerAndACutAnswerAreTriedAgain() {
        ledger.log.addAll(Hands.entries(Hands.pushed("R1")));
        ledger.answers(503, "{'detail':'Away.'}")
                .answersAsUsual()
                .cutsItsAnswerOff()
                .answers(429, "");

        Run run = verify();

        assertThat(run.verdicts()).containsExactly("R1 correct");
        assertThat(run.err()).contains("Trying again", "503: Away.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            403 | {'code':'forbidden','detail':'For auditors.'}  | another role (403: For auditors.)
            302 | moved                                          | not followed
            200 | <html>Hello</html>                             | as a ledger does
            404 | <html>Not here</html>                          | as a ledger does
            503 | {'detail':'Disk full.'}                        | It last answered 503: Disk full.
            500 | {'code':'x','detail':'\\u001b[2J'}             | answered 500: \\u001b[2J
            """)
    void anyOtherAnswerGetsOnePlainLine(int status, String body, String words) {
        ledger.answers(status, body);

        Run run = verify("--retry-for", "0");

        run.assertRefused(ledger.url(), words);
        assertThat(run.err()).hasLineCount(1);
        assertThat(ledger.requests).hasSize(1);
    }

    @Test
    void aMissingOrWrongTokenIsExplainedAndNeverShown() {
        Run.with(Map.of(), new byte[0], "verify", "--server", ledger.url())
                .assertRefused("needs a token", "PITLEDGER_TOKEN");
        for (String token : List.of("hunter2", "Bearer hunter2")) {
            Run run = Run.with(Map.of("PITLEDGER_TOKEN", token), new byte[0], "verify", "--server", ledger.url());
            run.assertRefused("PITLEDGER_TOKEN");
            assertThat(run.err()).doesNotContain("hunter2");
        }
    }

    @Test
    void aLedgerThatIsNotRunningIsNotWaitedFor() {
        ledger.close();

        verify().assertRefused("cannot be reached");
    }

    private Run verify(String... options) {
        return Run.of(Stream.concat(
                        Stream.of("verify", "--server", ledger.url() + "/api/v1/", "--format", "json"),
                        Stream.of(options))
                .toArray());
    }
}
