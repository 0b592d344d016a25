package org.crewbook.people.domain;

import java.util.Optional;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** What an admin says about a person. */
public record PersonDetails(String name, Optional<EmailAddress> email, Role role) {

    public static final TextRule NAME = TextRule.line("name", 2, 50);

    public static PersonDetails typed(@Nullable String name, @Nullable String email, Role role) {
        Checks checks = new Checks();
        PersonDetails details = new PersonDetails(
                checks.text(NAME, name), checks.attempt(() -> EmailAddress.typed(email), Optional.empty()), role);
        checks.refuseIfAny();
        return details;
    }
}
