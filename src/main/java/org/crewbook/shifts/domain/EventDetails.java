package org.crewbook.shifts.domain;

import java.util.UUID;
import org.crewbook.shared.Checks;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * What is said of an event, such as an open day, which shifts belong to.
 *
 * @param groupId the group whose leads coordinate it
 */
public record EventDetails(
        String name, String description, @Nullable UUID groupId) {

    public static final TextRule NAME = TextRule.line("name", 1, 80);
    public static final TextRule DESCRIPTION = TextRule.paragraphs("description", 0, 2000);

    public static EventDetails typed(@Nullable String name, @Nullable String description, @Nullable UUID groupId) {
        Checks checks = new Checks();
        EventDetails details =
                new EventDetails(checks.text(NAME, name), checks.text(DESCRIPTION, description), groupId);
        checks.refuseIfAny();
        return details;
    }
}
