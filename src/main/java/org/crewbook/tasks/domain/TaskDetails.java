package org.crewbook.tasks.domain;

import org.crewbook.shared.Checks;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** What a task is about. */
public record TaskDetails(String title, String description) {

    public static final TextRule TITLE = TextRule.line("title", 1, 256);
    public static final TextRule DESCRIPTION = TextRule.paragraphs("description", 0, 65_536);

    public static TaskDetails typed(@Nullable String title, @Nullable String description) {
        Checks checks = new Checks();
        TaskDetails details = new TaskDetails(checks.text(TITLE, title), checks.text(DESCRIPTION, description));
        checks.refuseIfAny();
        return details;
    }
}
