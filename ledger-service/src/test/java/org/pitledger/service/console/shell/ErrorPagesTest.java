package org.pitledger.service.console.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.TestLedger;

class ErrorPagesTest {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void anUnknownAddressIsToldOnAPage() {
        TestLedger ledger = TestLedger.shared();
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        browser.driver()
                .executeCdpCommand(
                        "Network.setExtraHTTPHeaders",
                        Map.of("headers", Map.of("Authorization", "Bearer " + ledger.ownerToken())));

        browser.at(ledger).open("/assets/nothing").theme("dark").check().screenshot("not-found");

        assertThat(browser.text()).contains("Not found", "There is no page at this address.");
    }
}
