package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitledger.schemas.events.SheetFact;
import org.pitledger.schemas.events.SheetFact.SheetLayoutSaved;
import org.pitledger.service.log.Log;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class SheetLayoutsTest {
    private final TestLedger ledger = TestLedger.shared();
    private final String name = Hands.newId("L");
    private final String rake = "rake-" + name.toLowerCase(Locale.ROOT);
    private final String choices =
            "choose=column:caja=drop&choose=column:" + rake + "=left-out&choose=row:3=left-out&choose=shift=day";
    private final String june = """
            Date,Table,Game,Opener,Fills,Credits,Closer,Caja,%1$s
            2011-06-01,%2$s,blackjack,1000,0,0,900,400,35
            Promotion chips,,,,,,,60
            """.formatted(rake, name);
    private final String july = """
            Date,Table,Game,Opener,Fills,Credits,Closer,Caja,%1$s
            2011-07-01,%2$s,blackjack,900,0,0,950,200,15
            2011-07-02,%2$s,blackjack,950,0,0,700,330,20
            Promotion chips,,,,,,,85
            """.formatted(rake, name);

    @Test
    void aSavedLayoutReadsNextMonthsSheetWhereverItsRowsHaveMoved() {
        post("", june).problem(400, "invalid-sheet");
        post(choices + "&saveLayout=" + name, june).ok();

        JsonNode receipt = post("", july).ok();

        assertThat(receipt.path("layout").asString()).isEqualTo(name);
        assertThat(receipt.path("dropCents").asLong()).isEqualTo(530_00);
        assertThat(receipt.path("leftOut").toString()).contains("Promotion chips", "85");
    }

    @Test
    void aSheetWithAnotherColumnIsNotReadByTheLayoutUnlessItIsNamedAndThenIsAskedAboutThatColumn() {
        post(choices + "&saveLayout=" + name, june).ok();
        String wider = july.replace(rake, rake + ",Coupons")
                .replace(",15\n", ",15,40\n")
                .replace(",20\n", ",20,\n");

        assertThat(post("", wider).problem(400, "invalid-sheet").toString()).contains("no column for Drop");
        assertThat(post("layout=" + name, wider).problem(400, "invalid-sheet").findValuesAsString("choice"))
                .containsExactly("column:coupons");
    }

    @Test
    void aLayoutIsInTheLogOnceAndCanBeSetAsideOrRemoved() {
        post(choices + "&dryRun=true&saveLayout=" + name, june).ok();
        assertThat(savings()).isZero();
        post(choices + "&saveLayout=" + name, june).ok();
        post("saveLayout=" + name, july).ok();

        assertThat(savings()).isOne();
        assertThat(ledger.owner().get("/sheets/layouts").ok().findValuesAsString("name"))
                .contains(name);
        post("layout=none", july).problem(400, "invalid-sheet");
        post("choose=column:caja=automatic", july).problem(400, "invalid-sheet");
        assertThat(ledger.owner().delete("/sheets/layouts?name=" + name).status())
                .isEqualTo(204);
        post("", july).problem(400, "invalid-sheet");
        post("layout=" + name, july).problem(400, "invalid-parameter");
        ledger.owner().delete("/sheets/layouts?name=" + name).problem(404, "not-found");
    }

    @Test
    void aLayoutThatCannotBeSavedStoresNoShift() {
        post(choices + "&saveLayout=none", june).problem(400, "invalid-parameter");

        assertThat(post(choices, june).ok().path("newShifts").asInt()).isOne();
    }

    @Test
    void theReplayToolNamesTheChoiceSavesItAndUsesItNextTime(@TempDir Path folder) throws IOException {
        String header = "Date,Table,Game,Shift,Opener,Fills,Credits,Closer,Drop," + rake + "\n";
        String first = Files.writeString(
                        folder.resolve("1.csv"), header + "2011-08-01," + name + ",blackjack,day,1,0,0,1,1,35")
                .toString();
        String second = Files.writeString(
                        folder.resolve("2.csv"), header + "2011-09-01," + name + ",blackjack,day,1,0,0,1,2,15")
                .toString();

        assertThat(ledger.replay("import", first).err()).contains("Use --choose \"column:" + rake + "=", "left-out");
        assertThat(ledger.replay(
                                "import",
                                first,
                                "--choose",
                                "column:" + rake + "=left-out",
                                "--save-layout",
                                name + " & co")
                        .status())
                .isZero();
        assertThat(ledger.replay("import", second).out())
                .contains("1 of them new", "Read with the layout " + name + " & co");
    }

    private long savings() {
        return ledger.bean(Log.class).stream(SheetFact.LAYOUTS_STREAM).stream()
                .filter(entry -> entry.event().fact() instanceof SheetLayoutSaved saved
                        && saved.name().equals(name))
                .count();
    }

    private Reply post(String query, String text) {
        return ledger.owner().call("POST", "/sheets?" + query, "text/csv", text.getBytes(UTF_8));
    }
}
