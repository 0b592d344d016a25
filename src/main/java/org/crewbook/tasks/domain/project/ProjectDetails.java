package org.crewbook.tasks.domain.project;

import org.crewbook.shared.Checks;
import org.crewbook.shared.TextRule;

/**
 * What a project's leads set.
 *
 * @param webhooksAllowed whether webhooks carry its tasks though it is private
 * @param deletingRestricted whether only its leads and a task's author may delete that task
 */
public record ProjectDetails(
        String name,
        String description,
        Colour colour,
        Visibility visibility,
        boolean archived,
        boolean webhooksAllowed,
        boolean deletingRestricted) {

    public static final TextRule NAME = TextRule.line("name", 1, 80);
    public static final TextRule DESCRIPTION = TextRule.paragraphs("description", 0, 4000);

    public static ProjectDetails named(String name, Visibility visibility) {
        return new ProjectDetails(name, "", Colour.forName(name), visibility, false, false, false);
    }

    /** Reports all that is wrong at once. */
    ProjectDetails checked() {
        Checks checks = new Checks();
        ProjectDetails checked = new ProjectDetails(
                checks.text(NAME, name),
                checks.text(DESCRIPTION, description),
                colour,
                visibility,
                archived,
                webhooksAllowed,
                deletingRestricted);
        checks.refuseIfAny();
        return checked;
    }
}
