package org.pitledger.service.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.pitledger.service.platform.requests.Role;

/**
 * A person at the console, in real Chromium; register it with {@code @RegisterExtension}. It finds things by the words
 * on the screen, and checks every page with {@link PageChecks}.
 */
public final class Browser implements BeforeEachCallback, AfterEachCallback {
    private static final String NAMED = """
            const [selector, name] = arguments;
            const names = (part) => [part.innerText, part.ariaLabel, ...[...part.labels ?? []].map((label) => label.innerText)]
              .filter(Boolean).map((text) => text.trim().replace(/\\s+/g, ' '));
            const shown = [...document.querySelectorAll(`main :is(${selector})`), ...document.querySelectorAll(selector)]
              .filter((part) => part.checkVisibility());
            return shown.find((part) => names(part).includes(name))
              ?? shown.find((part) => names(part).some((text) => text.includes(name)));""";

    private ChromeDriver driver;
    private TestLedger ledger;
    private URI site;

    @Override
    public void beforeEach(ExtensionContext test) {
        driver = Chromium.driver();
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        theme("light").width(1366);
    }

    @Override
    public void afterEach(ExtensionContext test) {
        if (driver != null) {
            try {
                check();
            } finally {
                driver.get("about:blank");
            }
        }
    }

    public Browser at(TestLedger ledger) {
        this.ledger = ledger;
        site = ledger.address();
        return this;
    }

    /** As a new person with these roles. */
    public Browser signInAs(Role... roles) {
        return signIn(ledger.people().user(roles), People.PASSWORD);
    }

    /** Whoever was signed in is forgotten first. */
    public Browser signIn(String username, String password) {
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        return open("/sign-in")
                .type("Username", username)
                .type("Password", password)
                .follow("Sign in");
    }

    public Browser open(String path) {
        driver.get(site + path);
        return check();
    }

    /** Clicks the link or button with these words, and waits for the page that it leads to. */
    public Browser follow(String words) {
        return leave(() -> click(words));
    }

    /** Does something that leads to another page, and waits for that page. */
    public Browser leave(Runnable action) {
        driver.executeScript("window.left = true");
        action.run();
        until(() -> driver.executeScript("return !window.left && document.readyState === 'complete'")
                .equals(true));
        return check();
    }

    /** Clicks something that stays on the page. */
    public Browser click(String words) {
        named("a, button, summary, [type=checkbox], [type=radio]", words).click();
        return this;
    }

    /** Replaces the text of the field with this label. A date is given as in 2026-03-07, and a file by its path. */
    public Browser type(String label, String text) {
        WebElement field = field(label);
        String type = String.valueOf(field.getDomAttribute("type"));
        if (type.equals("date")) {
            driver.executeScript("arguments[0].value = arguments[1]", field, text);
            return this;
        }
        if (!type.equals("file")) {
            field.clear();
        }
        field.sendKeys(text);
        return this;
    }

    public Browser choose(String label, String option) {
        field(label).findElements(By.tagName("option")).stream()
                .filter(choice -> choice.getText().equals(option))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " has no option " + option))
                .click();
        return this;
    }

    public Browser press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        return this;
    }

    /** Clicks, and gives the file once it has arrived. */
    public Path download(String words) {
        Path folder = TestPostgres.newFolder();
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        click(words);
        until(() -> !downloaded(folder).isEmpty());
        return downloaded(folder).get(0);
    }

    public WebElement field(String label) {
        return named("input, select, textarea", label);
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public String text() {
        return text("main");
    }

    public String text(String selector) {
        return find(selector).getText();
    }

    public List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** For what a script fills in. */
    public Browser awaitText(String selector, String words) {
        until(() -> text(selector).contains(words));
        return this;
    }

    /** The path and query in the address bar. */
    public String address() {
        return driver.getCurrentUrl().substring(site.toString().length());
    }

    /** Sets the system's preference: light or dark. */
    public Browser theme(String theme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
        return this;
    }

    public Browser width(int pixels) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 768, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    /** Checks the page as it is now; one that has just loaded is checked already. */
    public Browser check() {
        PageChecks.run(driver);
        return this;
    }

    public ChromeDriver driver() {
        return driver;
    }

    private WebElement named(String selector, String words) {
        if (driver.executeScript(NAMED, selector, words) instanceof WebElement found) {
            return found;
        }
        throw new AssertionError("Nothing is called \"%s\" at %s:%n%s".formatted(words, address(), text("body")));
    }

    private void until(Callable<Boolean> condition) {
        await("the page at " + address())
                .atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(condition);
    }

    private static List<Path> downloaded(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().matches("\\..*|.*\\.crdownload"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
