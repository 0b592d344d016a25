package org.crewbook.browser;

import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The board, as a person uses it. */
record BoardScreen(Demo demo, Chromium browser) {

    BoardScreen open() {
        demo.open("/board");
        return this;
    }

    void press(String label) {
        browser.find("#Board button[aria-label^='" + label + "']").click();
    }

    WebElement card(String title) {
        return browser.find("#Board").findElement(By.xpath(".//li[.//a[. = '" + title + "']]"));
    }

    void drag(String title, WebElement onto) {
        browser.drag(card(title), onto);
    }
}
