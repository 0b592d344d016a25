package org.crewbook.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.crewbook.testing.Api;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Hledger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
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

    /** It goes first, as it needs Mina's one free slot, and leaves that free. */
    @Test
    @Order(1)
    void onAPhoneAMemberEarnsPointsOnATaskAndSpendsThemAndTheBooksHold() throws Exception {
        Api treasurer = demo.api("tomas");
        String task = "/tasks/" + treasurer.get("/tasks?q=loft").text("/items/0/id");
        browser.display(390, "dark");
        demo.signInAs("mina");
        BoardScreen board = new BoardScreen(demo, browser).open();
        board.press("Claim: Clear out the loft");
        browser.awaitText("#MyColumn .cards-active", "Clear out the loft");
        board.press("Complete: Clear out the loft");
        Awaitility.await().until(() -> treasurer.get(task).text("/state").equals("COMPLETED"));
        treasurer.post(task + "/reward/approve").expect(200);

        demo.open("/store");
        browser.assertSound();
        browser.find("button[aria-label='Add to cart: Yard T-shirt']").click();
        browser.awaitText("#Total", "108");
        browser.assertSound();
        browser.find("#OrderForm button").click();

        browser.awaitText("#OrderFacts", "Paid");
        browser.assertSound();
        assertThat(demo.api("mina").get("/accounts").each("/balance/value")).contains("92");
        demo.signInAs("ada");
        for (String path : List.of("/orders", "/store/pricing", "/store/categories/BOOKS", "/check")) {
            demo.open(path);
            browser.assertSound();
        }
        browser.awaitText("main", "The books and the task limit hold.");
        Hledger.assertAgreesWith(treasurer);
    }

    @Test
    void filtersInPlaceKeepsTheFilterInTheAddressAndGoesBack() {
        tasks.mark();

        tasks.filterBy("Completed");

        Awaitility.await()
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(tasks.states()).containsOnly("Completed"));
        assertThat(browser.url()).contains("state=COMPLETED");
        assertThat(tasks.stayedInPlace()).isTrue();

        browser.back();
        browser.find("#TaskList button.tick");
    }

    @Test
    void aDoubleTapOnATickCompletesOneTaskAndUndoTakesThatBack() {
        Api api = demo.api("ada");
        IntStream.range(0, 4).forEach(number -> api.task("Doubletap", null));
        demo.open("/tasks?q=doubletap&state=OPEN");

        browser.doubleTap(browser.find("#TaskList li:nth-child(2) .tick"));

        browser.awaitText("#Notice", "is completed");
        WebElement undo = browser.find("#Undo");
        assertThat(api.titles("q=doubletap&state=COMPLETED")).hasSize(1);
        undo.click();
        browser.awaitText("#Notice", "is open again");
    }

    @Test
    void aCardWhoseDropNeverReachedTheServerGoesBack() {
        demo.api("ada")
                .post("/tasks", "title", "Stays put", "priority", "URGENT")
                .expect(201);
        BoardScreen board = new BoardScreen(demo, browser).open();
        browser.run("document.addEventListener('htmx:beforeSend', ({detail}) => setTimeout(() => detail.xhr.abort()));"
                + "XMLHttpRequest.prototype.send = function () { this.abort = () => this.onerror(); }");

        board.drag("Stays put", browser.find("#MyColumn .cards-active"));

        browser.awaitText("#Offline", "cannot be reached");
        browser.awaitText("#Unassigned", "Stays put");
        browser.consoleErrors();
    }

    @Test
    void backAfterSendingMoneyShowsAPageAndOffersNoSecondPayment() {
        Api api = demo.api("ada");
        demo.open("/transfers/new?amount=1&fromId=" + api.account("From", null, "5") + "&toId="
                + api.account("To", null, "0"));
        browser.find("#TransferForm .btn-primary").click();
        browser.find("#Confirm").click();
        browser.find("#Transfer");

        browser.back();

        browser.awaitText("#Notice", "already confirmed");
    }

    @Test
    void isRefusedAFourthTaskInPlace() {
        tasks.openTask("Sort the donated components");
        tasks.mark();

        tasks.assignTo("İpek");

        browser.awaitText(".field-error", "İpek Yılmaz already has 3 active tasks.");
        assertThat(tasks.stayedInPlace()).isTrue();
        browser.assertSound();
    }

    @Test
    void onAPhoneAMemberClaimsQueuesFinishesAndSeesTheNextTaskArrive() {
        browser.display(390, "light");
        demo.signInAs("mina");
        BoardScreen board = new BoardScreen(demo, browser).open();

        board.press("Claim: Photograph member projects");
        browser.awaitText("#MyColumn .cards-active", "Photograph member projects");
        board.press("Queue for me: Fix the front door");
        browser.awaitText("#MyColumn .cards-queue", "Fix the front door");
        board.press("Complete: Plan the repair café");

        browser.awaitText("#MyColumn .cards-active", "Fix the front door");
        browser.awaitText("#Notice", "Next from the queue");
        browser.assertSound();
    }

    @Test
    void dragsATaskToSomeoneAndWithinAQueue() {
        demo.api("ada").post("/tasks", "title", "Drag me", "priority", "URGENT").expect(201);
        BoardScreen board = new BoardScreen(demo, browser).open();

        board.drag("Drag me", browser.find("#MyColumn .free-slot"));
        browser.awaitText("#Notice", "is assigned to Ada Okafor");

        board.open().drag("Ask the library about a room", board.card("Change the coolant in the mill"));
        browser.awaitText("#Notice", "is waiting in the queue of İpek");
        assertThat(browser.texts(".board-others .cards-queue .row-title"))
                .containsSequence("Ask the library about a room", "Change the coolant in the mill");
    }

    @Test
    void theDemoShowsDuesARewardAReviewAndAReconciledStatementAndHledgerAgrees() throws Exception {
        Api api = demo.api("tomas");

        assertThat(api.all("/charges?limit=50").stream()
                        .map(charge -> charge.get("status").asString()))
                .contains("PAID", "DUE", "IN_ARREARS");
        assertThat(api.get("/tasks?q=welding").text("/items/0/reward/status")).isEqualTo("PAID");
        assertThat(api.get("/transfers?status=IN_REVIEW").text("/total")).isEqualTo("1");
        assertThat(api.get("/bank-lines?status=RECONCILED").text("/total")).isEqualTo("3");
        Hledger.assertAgreesWith(api);
    }

    @Test
    void searchesAsOneTypes() {
        browser.find("body").sendKeys("/");

        browser.focused().sendKeys("mirr FILTH");

        browser.awaitText(".toolbar-count", "1 task");
        browser.awaitText("#TaskList", "Clean the laser cutter");
        assertThat(browser.focused().getDomAttribute("id")).isEqualTo("Search");
    }

    @Test
    void aHalfTypedCommentSurvivesAnUploadAndMentionsAreOffered() throws IOException {
        tasks.openTask("Renew the liability insurance");
        browser.find("#text").sendKeys("Over to @tom");
        browser.awaitText(".mention-offers", "@Tomás Ribeiro");
        browser.find(".mention-offers button").click();

        browser.find("#Files summary").click();
        browser.find("#file")
                .sendKeys(Files.writeString(Folders.scratch().resolve("quote.txt"), "A quote")
                        .toString());
        browser.find("#FileForm button").click();
        browser.awaitText("#Files", "quote.txt");
        browser.find("#CommentForm [value=comment]").click();

        browser.awaitText(".comment .markdown a", "@Tomás Ribeiro");
    }

    @Test
    void createsATaskFromTheKeyboardAndTheBrowserChecksTheTitle() {
        tasks.pressNewTaskKey();
        Awaitility.await().until(() -> "title".equals(browser.focused().getDomAttribute("name")));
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
        browser.choose("#fromId", "Workshop tab");
        browser.choose("#toId", "Materials");
        browser.find("#amount").sendKeys("4,50", Keys.ENTER);
        browser.awaitText("#TransferSummary", "€4.50");
        browser.assertSound();

        browser.run(
                "const button = document.getElementById('Confirm'); button.click(); setTimeout(() => button.click(), 5)");

        browser.awaitText("h1", "Transfer ");
        assertThat(api.all("/transfers?limit=50")).hasSize(before + 1);
    }

    /** This comes last, since it turns every menu of people into a search box. */
    @Test
    @Order(Integer.MAX_VALUE)
    void amongHundredsAPersonIsFoundAsOneTypes() {
        Api api = demo.api("ada");
        api.upload(
                        "/imports/people",
                        ("Name\n"
                                        + IntStream.range(0, 200)
                                                .mapToObj("Rower %03d\n"::formatted)
                                                .collect(Collectors.joining()))
                                .getBytes(UTF_8))
                .expect(201);
        demo.open("/tasks/new");
        browser.find("#title").sendKeys("Varnish the oars");

        browser.find("[name=find-assigneeId]").sendKeys("rower 137");
        browser.awaitText("select[name=assigneeId]", "Rower 137");
        browser.assertSound();
        browser.find("#title").sendKeys(Keys.ENTER);

        browser.find("#Notice");
        assertThat(api.get("/tasks?q=varnish+oars").text("/items/0/assignee/name"))
                .isEqualTo("Rower 137");
    }

    @Test
    void aLongMenuNarrowsAsOneTypes() {
        demo.open("/accounts/new");

        WebElement box = browser.find(".narrow-menu");

        box.sendKeys("RON");
        assertThat(browser.find("#currency").getDomProperty("value")).isEqualTo("RON");

        box.sendKeys("xyz");
        assertThat(browser.find("#currency").getDomProperty("value")).isEqualTo("EUR");
        assertThat(box.getDomProperty("validationMessage")).startsWith("Pick an entry");
    }
}
