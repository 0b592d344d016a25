package org.crewbook.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.crewbook.testing.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A real browser. Its tests are skipped where it is not installed, and fail for that when {@code CI=true}. */
final class Chromium implements AutoCloseable {

    private static final List<String> WCAG_22_AA = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");

    private final ChromeDriver driver;

    Chromium() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.require("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-dev-shm-usage",
                        "--accept-lang=en")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium refuses to start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.require("chromedriver"))
                        .build(),
                options);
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

    void open(String url) {
        driver.get(url);
    }

    void back() {
        driver.navigate().back();
    }

    String url() {
        return driver.getCurrentUrl();
    }

    WebElement find(String selector) {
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
        new org.openqa.selenium.interactions.Actions(driver)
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

    Object run(String script) {
        return driver.executeScript(script);
    }

    void forgetCookies() {
        driver.manage().deleteAllCookies();
    }

    /** No accessibility violation, no sideways scroll, and nothing in the console but the status of a refusal. */
    void assertSound() {
        Results axe = new AxeBuilder().withTags(WCAG_22_AA).analyze(driver);
        assertThat(axe.getErrorMessage()).isNull();
        assertThat(axe.getPasses()).isNotEmpty();
        assertThat(axe.getViolations().stream()
                        .flatMap(rule -> rule.getNodes().stream()
                                .map(node -> rule.getId() + " " + node.getHtml() + " " + node.getFailureSummary())))
                .as(url())
                .isEmpty();
        assertThat(run("return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .as("sideways scroll on %s", url())
                .isEqualTo(0L);
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .extracting(LogEntry::getMessage)
                .as(url())
                .allMatch(
                        message -> message.matches(
                                ".*(/login|/tasks\\S*|/nowhere) - Failed to load resource.* status of 4\\d\\d.*|.*Response Status Error Code 4\\d\\d.*"));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private WebDriverWait patiently() {
        WebDriverWait wait = new WebDriverWait(driver, Duration.ofSeconds(20), Duration.ofMillis(50));
        wait.ignoring(WebDriverException.class);
        return wait;
    }
}
