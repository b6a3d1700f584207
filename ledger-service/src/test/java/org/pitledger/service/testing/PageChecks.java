package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.springframework.core.io.ClassPathResource;

/** What must hold on every page that a test visits. */
final class PageChecks {
    private static final String LOOK = """
            const classes = new Set([...document.querySelectorAll('[class]')].flatMap((part) => [...part.classList]));
            return getComputedStyle(document.body).color + [...classes].sort();""";
    private static final String AUDIT = """
            ;return axe.run({ resultTypes: ['violations'], preload: false }).then(({ violations }) => violations
              .filter(({ impact }) => impact === 'serious' || impact === 'critical')
              .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)));""";

    /** axe-core takes a second or so, and finds the same in pages that are built of the same parts. */
    private static final Set<Object> AUDITED_LOOKS = new HashSet<>();

    private PageChecks() {}

    static void run(ChromeDriver driver) {
        String address = driver.getCurrentUrl().replaceFirst("#.*", "");
        // The browser also logs a page's own status, as for a refused form or an error page.
        assertThat(driver.manage().logs().get("browser").getAll().stream()
                        .map(LogEntry::getMessage)
                        .filter(message -> !message.startsWith(address + " - Failed to load resource")))
                .as("errors that the browser logged at %s", address)
                .isEmpty();
        if (address.startsWith("http") && AUDITED_LOOKS.add(driver.executeScript(LOOK))) {
            assertThat((List<?>) driver.executeScript(axe() + AUDIT))
                    .as("what axe-core finds at %s", address)
                    .isEmpty();
        }
    }

    private static String axe() {
        try {
            return new ClassPathResource("axe.min.js").getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
