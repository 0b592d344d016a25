package org.crewbook.tasks.application.reading;

import java.util.function.Predicate;
import org.crewbook.platform.sheets.HeadedSheet;

/** What wrote a file. */
public enum Source {
    CREWBOOK,
    TRELLO,
    TODOIST,
    JIRA,
    ASANA,
    REDMINE,
    KANBOARD,
    SHEET;

    /** The first header of our own export, in every language. */
    public static final String OWN_NUMBER = "Crewbook #";

    /** Each program has a header or two that a hand-kept sheet would not. */
    static Source of(HeadedSheet sheet) {
        Predicate<String> has = header -> !sheet.headed(header).isEmpty();
        if (has.test(OWN_NUMBER)) {
            return CREWBOOK;
        }
        if (has.test("Type")
                && has.test("Content")
                && (has.test("Indent") || has.test("Responsible") || has.test("Date lang"))) {
            return TODOIST;
        }
        if (has.test("Summary") && (has.test("Issue key") || has.test("Issue id"))) {
            return JIRA;
        }
        if (has.test("Task ID") && has.test("Completed At") && has.test("Name")) {
            return ASANA;
        }
        if (has.test("Swimlane") && has.test("Task Id")) {
            return KANBOARD;
        }
        return has.test("#")
                        && !sheet.named("redmine.TRACKER").isEmpty()
                        && !sheet.named("redmine.SUBJECT").isEmpty()
                ? REDMINE
                : SHEET;
    }
}
