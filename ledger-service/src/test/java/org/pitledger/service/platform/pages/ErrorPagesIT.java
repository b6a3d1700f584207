package org.pitledger.service.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Browser;
import org.pitledger.service.testing.TestLedger;

class ErrorPagesIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void anUnknownAddressGetsAnErrorPage() {
        browser.at(TestLedger.shared())
                .signInAs(Role.AUDITOR)
                .open("/nothing")
                .theme("dark")
                .check();

        assertThat(browser.text()).contains("Not found", "There is no page at this address.");
    }
}
