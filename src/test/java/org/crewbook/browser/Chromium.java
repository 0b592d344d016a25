package org.crewbook.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crewbook.testing.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.springframework.core.io.ClassPathResource;

/** A real browser, without its windows if that lighter build is installed. Its tests are skipped where it is not installed, and fail for that when {@code CI=true}. */
public final class Chromium implements AutoCloseable {

    private static final List<String> EVERY_RULE = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");

    private static final String AXE = axeSource();
    private static final String FIND_FAULTS = """
            const [rules, done] = arguments, page = document.documentElement;
            getComputedStyle(page).color;
            document.getAnimations().forEach(change => change.cancel());
            axe.run({runOnly: rules, resultTypes: ['violations']}).then(found => done([
              ...found.violations.flatMap(rule => rule.nodes.map(node => `${rule.id} ${node.html} ${node.failureSummary}`)),
              ...(found.passes.length ? [] : ['nothing was checked']),
              ...(page.scrollWidth > page.clientWidth ? ['sideways scroll'] : [])]), failure => done([`${failure}`]))""";

    private static final String SCROLLS_SIDEWAYS =
            "return document.documentElement.scrollWidth > document.documentElement.clientWidth";

    /** Axe takes a second over a long table, and finds nothing in its fiftieth row that a row of the same make has not shown. */
    private static final String DROP_REPEATED_ROWS = """
            const make = row => [row, ...row.querySelectorAll('*')].map(part => part.tagName + part.getAttribute('class') + part.getAttributeNames()).join();
            for (const list of document.querySelectorAll('main :is(tbody, ul, ol, .list-group, select)')) {
              const seen = new Map();
              for (const row of [...list.children]) {
                const kind = make(row);
                seen.set(kind, (seen.get(kind) ?? 0) + 1);
                if (seen.get(kind) > 2 && !row.querySelector('[id]')) row.remove();
              }
            }""";

    private final ChromeDriver driver;

    public Chromium() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find("chromium-headless-shell").orElseGet(() -> Programs.require("chromium")))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-dev-shm-usage",
                        "--accept-lang=en")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        // Debian starts it from a script, and only that would be ended. It ends by itself when the pipe closes.
        options.addArguments("--remote-debugging-pipe");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium refuses to start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.require("chromedriver"))
                        .build(),
                options);
        // Sending its half a megabyte through the driver for each page would take longer than most checks do.
        driver.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument",
                Map.of("source", "window.loadAxe = function () {" + AXE + "\n}"));
        display(1280, "light");
    }

    void display(int width, String scheme) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1400, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    /** Plugs in a device that keeps passkeys, and whose owner always unlocks it. */
    void addPasskeyDevice() {
        driver.executeCdpCommand("WebAuthn.enable", Map.of());
        driver.executeCdpCommand(
                "WebAuthn.addVirtualAuthenticator",
                Map.of(
                        "options",
                        Map.of(
                                "protocol",
                                "ctap2",
                                "transport",
                                "internal",
                                "hasResidentKey",
                                true,
                                "hasUserVerification",
                                true,
                                "isUserVerified",
                                true)));
    }

    public void open(String url) {
        driver.get(url);
    }

    void back() {
        driver.navigate().back();
    }

    String url() {
        return driver.getCurrentUrl();
    }

    /** Like a person, it lets the page settle after a change before it presses anything. */
    public WebElement find(String selector) {
        patiently()
                .until(page ->
                        run("return !document.getAnimations().some(running => running.animationName === 'settle')"));
        return patiently().until(page -> page.findElement(By.cssSelector(selector)));
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    void choose(String menuSelector, String text) {
        find(menuSelector)
                .findElement(By.xpath("option[contains(., '" + text + "')]"))
                .click();
    }

    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    void awaitText(String selector, String text) {
        patiently()
                .withMessage(() -> text + " in " + texts("main"))
                .until(page -> texts(selector).stream().anyMatch(found -> found.contains(text)));
    }

    /** Drops just inside the top of the target, in several moves as a hand would. */
    void drag(WebElement from, WebElement onto) {
        Duration moment = Duration.ofMillis(250);
        int top = 8 - onto.getSize().getHeight() / 2;
        new Actions(driver)
                .moveToElement(from)
                .clickAndHold()
                .moveByOffset(8, -8)
                .pause(moment)
                .moveByOffset(4, -4)
                .pause(moment)
                .moveToElement(onto, 0, top + 6)
                .pause(moment)
                .moveToElement(onto, 4, top + 3)
                .pause(moment)
                .moveToElement(onto, 2, top)
                .pause(moment)
                .release()
                .perform();
    }

    /** Twice at one spot, whatever has moved there meanwhile. */
    void doubleTap(WebElement element) {
        new Actions(driver)
                .moveToElement(element)
                .click()
                .pause(Duration.ofMillis(300))
                .click()
                .perform();
    }

    public Object run(String script) {
        return driver.executeScript(script);
    }

    void forgetCookies() {
        driver.manage().deleteAllCookies();
    }

    /** No accessibility violation, no sideways scroll, and nothing in the console but the status of a refusal. */
    void assertSound() {
        run("loadAxe()");
        assertThat(faults(EVERY_RULE)).as(url()).isEmpty();
        assertThat(consoleErrors()).as(url()).isEmpty();
    }

    /**
     * No colour depends on the width, so a dark phone and a light desktop between them show every layout and every colour. Both
     * are tried for sideways scroll, and axe runs on those asked for. The page is of no more use afterwards.
     */
    List<String> faultsOn(boolean phone, boolean desktop) {
        List<String> faults = new ArrayList<>();
        boolean tooWide = Boolean.TRUE.equals(run(SCROLLS_SIDEWAYS));
        display(390, "dark");
        if (tooWide || Boolean.TRUE.equals(run(SCROLLS_SIDEWAYS))) {
            faults.add(url() + ": sideways scroll");
        }
        if (phone || desktop) {
            run(DROP_REPEATED_ROWS);
            run("loadAxe()");
        }
        if (phone) {
            faults(EVERY_RULE).forEach(fault -> faults.add(url() + " 390 dark: " + fault));
        }
        display(1280, "light");
        if (desktop) {
            faults(EVERY_RULE).forEach(fault -> faults.add(url() + " 1280 light: " + fault));
        }
        return faults;
    }

    List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(
                        message -> !message.matches(
                                ".*(/login|/tasks\\S*|/nowhere) - Failed to load resource.* status of 4\\d\\d.*|.*Response Status Error Code 4\\d\\d.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private List<String> faults(List<String> rules) {
        return ((List<?>) driver.executeAsyncScript(FIND_FAULTS, rules))
                .stream().map(String::valueOf).toList();
    }

    private static String axeSource() {
        try {
            return new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private WebDriverWait patiently() {
        WebDriverWait wait = new WebDriverWait(driver, Duration.ofSeconds(20), Duration.ofMillis(50));
        wait.ignoring(WebDriverException.class);
        return wait;
    }
}
