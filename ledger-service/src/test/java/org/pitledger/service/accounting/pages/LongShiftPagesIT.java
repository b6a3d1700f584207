package org.pitledger.service.accounting.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Overlong;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class LongShiftPagesIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final TestLedger ledger = TestLedger.shared();

    @Test
    void aClerkTurnsToTheEndOfALongShiftAndAmendsABuyInThere() {
        String shift = Hands.newId("paged");
        ledger.record(Overlong.openShift(shift, 2_004, null));

        browser.at(ledger).signInAs(Role.ACCOUNTING).open("/accounting/shifts/" + shift);
        assertThat(browser.text("#record")).contains("999 buy-ins, $999.00 on this page", "Rows 1 to 1,000 of 2,005");
        browser.follow("Last").check();
        assertThat(browser.text("#record")).contains("5 buy-ins, $5.00 on this page", "Rows 2,001 to 2,005 of 2,005");

        browser.follow("Correct or void")
                .follow("amend the record step by step")
                .follow("Last")
                .check();
        browser.find("[name=step-2003-strike]").click();
        browser.type("Reason", "Sent twice.").follow("Send for approval");

        JsonNode edits = ledger.owner().get("/corrections/" + shift + ".1").ok().at("/amendment/edits");
        assertThat(edits).hasSize(1);
        assertThat(edits.at("/0/action").asString()).isEqualTo("strike");
        assertThat(edits.at("/0/seq").asInt()).isEqualTo(2_003);
    }
}
