package org.crewbook.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.crewbook.testing.Api;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

class DemoInChromiumIT {

    private static Demo demo;

    private final Chromium browser = demo.browser();
    private final TaskScreens tasks = new TaskScreens(demo, browser);

    @BeforeAll
    static void start() throws IOException {
        demo = Demo.start();
    }

    @AfterAll
    static void stop() {
        if (demo != null) {
            demo.close();
        }
    }

    @BeforeEach
    void signIn() {
        browser.display(1280, "light");
        demo.signInAs("ada");
    }

    @ParameterizedTest
    @CsvSource({"1280, light", "390, dark"})
    void everyPageIsAccessibleAndFitsTheScreen(int width, String scheme) {
        Api api = demo.api("ada");
        String person = "/people/" + api.get("/people").text("/items/3/id");
        String account = "/accounts/" + api.get("/accounts").text("/items/0/id");
        String transfer = "/transfers/" + api.get("/transfers").text("/items/0/id");
        browser.display(width, scheme);

        for (String path : List.of(
                "/tasks",
                "/tasks/new",
                "/tasks/8",
                "/tasks/8/edit",
                "/tasks/8/delete",
                "/people",
                "/people/new",
                person,
                person + "/edit",
                person + "/delete",
                "/accounts",
                "/accounts/new",
                account,
                account + "/deposit",
                "/transfers",
                "/transfers/new",
                transfer,
                "/profile/password",
                "/profile/tokens",
                "/settings",
                "/api/docs",
                "/login",
                "/nowhere")) {
            demo.open(path);
            browser.assertSound();
        }
    }

    @Test
    void filtersInPlaceKeepsTheFilterInTheAddressAndGoesBack() {
        tasks.mark();

        tasks.filterBy("Completed");

        org.awaitility.Awaitility.await()
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(tasks.states()).containsOnly("Completed"));
        assertThat(browser.url()).contains("state=COMPLETED");
        assertThat(tasks.stayedInPlace()).isTrue();

        browser.back();
        browser.awaitText("#TaskList .badge", "Open");
    }

    @Test
    void isRefusedAFourthTaskInPlaceThenFreesASlot() {
        tasks.openTask("Sort the donated components");
        tasks.mark();
        tasks.assignTo("Mina");
        browser.awaitText(".field-error", "Mina Park already has 3 active tasks.");
        assertThat(tasks.stayedInPlace()).isTrue();
        browser.assertSound();

        tasks.openList();
        tasks.tick("Plan the repair café");
        browser.awaitText("#Notice", "is completed");

        tasks.openTask("Sort the donated components");
        tasks.assignTo("Mina");
        browser.awaitText("#Assignee", "Mina Park");
    }

    @Test
    void createsATaskFromTheKeyboardAndTheBrowserChecksTheTitle() {
        tasks.pressNewTaskKey();
        org.awaitility.Awaitility.await()
                .until(() -> "title".equals(browser.focused().getDomAttribute("name")));
        assertThat(tasks.whyTheTitleIsInvalid()).isNotEmpty();

        browser.focused().sendKeys("x".repeat(257));
        assertThat(tasks.whyTheTitleIsInvalid()).isEqualTo("Up to 256 characters");

        browser.focused().sendKeys(Keys.BACK_SPACE);
        tasks.submitCreation();
        browser.awaitText("#Notice", "was created");
    }

    @Test
    void anExpiredSignInLeadsToSigningInAndBackToTheSamePage() {
        demo.open("/tasks?state=OPEN");
        browser.forgetCookies();

        tasks.tick("Service the sewing machines");
        demo.enterPassword("ada");

        assertThat(browser.url()).endsWith("/tasks?state=OPEN");
    }

    @Test
    void aDoubleClickSendsTheMoneyOnce() {
        Api api = demo.api("mina");
        int before = api.all("/transfers?limit=50").size();
        demo.signInAs("mina");
        demo.open("/transfers/new");
        browser.choose("#toId", "Materials");
        browser.find("#amount").sendKeys("4,50", Keys.ENTER);
        browser.awaitText("#TransferSummary", "€4.50");
        browser.assertSound();

        browser.run(
                "const button = document.getElementById('Confirm'); button.click(); setTimeout(() => button.click(), 5)");

        browser.awaitText("h1", "Transfer ");
        assertThat(api.all("/transfers?limit=50")).hasSize(before + 1);
    }

    @Test
    void aLongMenuNarrowsAsOneTypes() {
        demo.open("/accounts/new");

        browser.find(".narrow-menu").sendKeys("kuwait");

        assertThat(browser.find("#currency").getDomProperty("value")).isEqualTo("KWD");
    }
}
