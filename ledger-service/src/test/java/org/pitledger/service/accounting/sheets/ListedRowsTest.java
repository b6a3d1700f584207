package org.pitledger.service.accounting.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class ListedRowsTest {

    private static final String HEADER = "Day,Table,Game,Shift,Opener,Fills,Credits,Closer,Drop\n";
    private static final TestLedger LEDGER = TestLedger.shared();

    @Test
    void aProgramsSheetBringsInNewTablesButNoLikelyTypo(@TempDir Path folder) throws IOException {
        JsonNode first = sheet(
                        "", "2011-03-12,SB 90012,Sic Bo,day,0,0,0,0,1", "2011-03-12,sb90012,sicbo,swing,0,0,0,0,2")
                .ok();
        assertThat(first.findValuesAsString("table")).containsExactly("SB-90012", "SB-90012");
        assertThat(first.path("warnings").toString())
                .contains("New to the ledger's list: table SB-90012, game sic-bo.");
        String typo = "2011-03-13,BS-90012,Sic Bo,day,0,0,0,0,5";

        assertThat(sheet("", typo)
                        .problem(400, "invalid-sheet")
                        .at("/questions/0/options")
                        .toString())
                .isEqualTo("[\"SB-90012\",\"new\"]");
        sheet("?choose=new-names=ask", "2011-03-13,SB-90013,Sic Bo,day,0,0,0,0,5")
                .problem(400, "invalid-sheet");
        String file =
                Files.writeString(folder.resolve("typo.csv"), HEADER + typo).toString();
        assertThat(LEDGER.replay("import", file).err())
                .contains(
                        "Did you mean SB-90012, or is this a new table?",
                        "--choose \"table-named:BS-90012=SB-90012|new\"");
        assertThat(LEDGER.owner().get("/names").text()).doesNotContain("BS-90012", "SB-90013");

        assertThat(LEDGER.replay("import", file, "--choose", "table-named:BS-90012=SB-90012")
                        .status())
                .isZero();
        assertThat(LEDGER.owner().get("/shifts/SB-90012.2011-03-13.day").status())
                .isEqualTo(200);
    }

    @Test
    void aRetiredTablesSheetIsADuplicateAndTakesNoNewRow() {
        String row = "2011-03-14,KN-90014,Keno,day,0,0,0,0,1";
        sheet("", row).ok();
        LEDGER.owner().post("/names/table/KN-90014/retire").ok();

        assertThat(sheet("", row).ok().path("accepted").asInt()).isZero();
        assertThat(sheet("", row, "2011-03-15,KN-90014,Keno,day,0,0,0,0,2")
                        .problem(400, "invalid-sheet")
                        .path("detail")
                        .asString())
                .contains("B3", "is retired");
    }

    private static Reply sheet(String query, String... rows) {
        return LEDGER.owner()
                .call("POST", "/sheets" + query, "text/csv", (HEADER + String.join("\n", rows)).getBytes(UTF_8));
    }
}
