package org.crewbook.people.domain.register;

import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** What a group may be called. */
public final class GroupName {

    public static final TextRule TEXT = TextRule.line("name", 1, 60);

    private GroupName() {}

    /** A sheet lists a person's groups with semicolons between them, so a name holds none. */
    public static String accept(@Nullable String typed) {
        String name = TEXT.accept(typed);
        if (name.contains(";")) {
            throw Violation.of("GROUP.SEMICOLON").at("name").refusal();
        }
        return name;
    }
}
