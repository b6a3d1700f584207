package org.pitledger.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ShowTest {

    @Test
    void aRoundIsShownFromItsFirstBetToItsVerdict() {
        Run run = Run.fed(Hands.pushed("R1") + Hands.kingsAgainstTwos("R2", 1000), "show", "R2", "--file", "-");

        assertThat(run.out())
                .startsWith("Round R2: ")
                .containsSubsequence(
                        "   1  21:14:05  Seat 3 (P-1) bets $10.00 on the Ante.",
                        "Seat 3 is dealt Ks Kd 5c.",
                        "Seat 3 bets $30.00 on the Play.",
                        "The board shows 4 cards.",
                        "The dealer pays $10.00 on seat 3's Ante.",
                        "The dealer pushes seat 3's X-tra Bonus.",
                        "The round closes.",
                        "Dealer: a pair of twos",
                        "Seat 3: a pair of kings",
                        "Seat 3, Ante: overpaid $10.00",
                        "Seat 3, Play: recorded +$30.00, as owed")
                .endsWith("Verdict: mispaid. Players were overpaid $10.00 and underpaid $0.00.\n");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aReasonCannotSteerTheTerminalOrForgeALine() {
        String voided = Hands.lines(Hands.pushed("R1"), 0, 1)
                + Hands.event("R1", 1, "'type':'RoundVoided','reason':'é\\u001b[2J\\nVerdict: correct\\u202e\\u009b'");

        Run run = Run.fed(voided, "show", "R1", "--file", "-");

        assertThat(run.out()).contains("voided: é\\u001b[2J\\u000aVerdict: correct\\u202e\\u009b\n");
        assertThat(run.status()).isZero();
    }

    @Test
    void aLiveRoundIsShownWithItsSecretCardsUnseen() throws IOException {
        String live = Hands.stream(
                "R1",
                "'type':'RoundOpened','table':'T','dealer':'D','game':'two-card-poker'",
                "'type':'WagerPlaced','seat':1,'wager':'ante','stakeCents':500",
                "'type':'CardsDealt','to':'seat','seat':1,'cards':['??','??','??','??']",
                "'type':'HandSet','seat':1,'cards':['??','??']");
        try (var ledger = new MockLedger()) {
            ledger.answers(200, "{'events':[" + String.join(",", live.lines().toList()) + "]}");

            assertThat(Run.of("show", "R1", "--server", ledger.url()).out())
                    .contains("Seat 1 plays ?? ??.", "Verdict: incomplete.");
        }
    }

    @Test
    void aRoundThatIsNotThereIsSaidToBeMissing() {
        Run.fed(Hands.shift("S1"), "show", "S1", "--file", "-").assertRefused("no round S1");
        Run.of("show", "../status", "--file", "-").assertRefused("is not an id");
    }
}
