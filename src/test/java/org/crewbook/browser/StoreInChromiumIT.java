package org.crewbook.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.awaitility.Awaitility;
import org.crewbook.testing.Api;
import org.crewbook.testing.Hledger;
import org.junit.jupiter.api.Test;

class StoreInChromiumIT {
    @Test
    void onAPhoneAMemberEarnsPointsOnATaskAndSpendsThemAndTheBooksHold() throws Exception {
        try (Demo demo = Demo.start()) {
            Chromium browser = demo.browser();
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
    }
}
