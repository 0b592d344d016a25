package org.crewbook.browser;

import java.util.List;
import org.openqa.selenium.By;

/** The task pages, as a person uses them. */
record TaskScreens(Demo demo, Chromium browser) {

    void openList() {
        demo.open("/tasks");
    }

    void filterBy(String state) {
        browser.choose("#TaskStateCombobox", state);
    }

    List<String> states() {
        return browser.texts("#TaskList .badge");
    }

    void tick(String title) {
        browser.find("#TaskList button.tick[aria-label$='" + title + "']").click();
    }

    void openTask(String title) {
        openList();
        browser.find("#TaskList").findElement(By.linkText(title)).click();
        browser.awaitText("h1", title);
    }

    void assignTo(String name) {
        browser.choose("#AssignedPersonCombobox", name);
        browser.find("#Assign").click();
    }

    void pressNewTaskKey() {
        browser.find("body").sendKeys("n");
        browser.find("#TaskCreationForm");
    }

    void submitCreation() {
        browser.find("#TaskCreationForm button[type=submit]").click();
    }

    String whyTheTitleIsInvalid() {
        return browser.find("#title").getDomProperty("validationMessage");
    }

    /** Marks the window, so that {@link #stayedInPlace} can tell whether it was loaded again. */
    void mark() {
        browser.run("window.marked = true");
    }

    boolean stayedInPlace() {
        return Boolean.TRUE.equals(browser.run("return window.marked"));
    }
}
