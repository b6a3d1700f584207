package org.pitledger.service.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class ActivityLogTest {
    private final TestLedger ledger = TestLedger.shared();

    @Test
    void exportsAndRebuildsAreEntriesThatNameThePersonAndReadingIsNot() {
        String user = ledger.people().user(Role.AUDITOR, Role.ADMIN);
        Api auditor = ledger.people().apiOf(user, Role.AUDITOR);
        Api admin = ledger.people().apiOf(user, Role.ADMIN);
        long start = ledger.size();

        auditor.get("/reports/table-pnl?from=2001-01-01&to=2001-01-01").ok();
        Reply file = auditor.get("/reports/table-pnl?from=2001-01-01&to=2001-01-01&format=csv");
        admin.post("/projections/rebuild").ok();
        ledger.awaitCurrent();

        List<JsonNode> entries = auditor.get("/log/entries?start=" + start).jsonLines();
        assertThat(entries)
                .extracting(entry -> entry.at("/event/type").asString() + " "
                        + entry.at("/event/person").asString())
                .containsExactly("ExportTaken " + user, "RebuildStarted " + user);
        assertThat(file.headers().firstValue("Content-Disposition").orElseThrow())
                .contains('"' + entries.get(0).at("/event/file").asString() + '"');
    }
}
