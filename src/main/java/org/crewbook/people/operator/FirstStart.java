package org.crewbook.people.operator;

import java.util.Objects;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.SetUpService;
import org.crewbook.platform.CannotStart;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.operator.StartupNotes;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Profile;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.stereotype.Component;

/** Sees to it that a new Crewbook gets an admin: from the operator's settings, or else through a printed link. */
@Component
@ConditionalOnWebApplication
@Profile("!" + DemoScenario.PROFILE)
class FirstStart implements ApplicationRunner {

    private final SetUpService setUp;
    private final PeopleService people;
    private final ConfigurableEnvironment environment;
    private final PublicAddress address;
    private final StartupNotes notes;
    private final Wordings wordings;

    FirstStart(
            SetUpService setUp,
            PeopleService people,
            ConfigurableEnvironment environment,
            PublicAddress address,
            StartupNotes notes,
            Wordings wordings) {
        this.setUp = setUp;
        this.people = people;
        this.environment = environment;
        this.address = address;
        this.notes = notes;
        this.wordings = wordings;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        if (!setUp.isNeeded()) {
            return;
        }
        String email = setting("crewbook.admin.email");
        String password = setting("crewbook.admin.password");
        if (email.isEmpty() && password.isEmpty()) {
            notes.add("Open this one-time link to set it up: " + address.of(setUp.issueLink()));
            return;
        }
        try {
            setUp.completeUnattended(people.prepare("Admin", email, Role.ADMIN, password));
        } catch (Refusal refusal) {
            String reason = wordings.in(Languages.DEFAULT).explain(refusal);
            throw new CannotStart(
                    "CREWBOOK_ADMIN_EMAIL and CREWBOOK_ADMIN_PASSWORD cannot make an admin. " + reason, refusal);
        }
    }

    /** Read as it was given: Spring would take a "${" in a password for a placeholder. */
    private String setting(String name) {
        return environment.getPropertySources().stream()
                .map(source -> source.getProperty(name))
                .filter(Objects::nonNull)
                .findFirst()
                .map(String::valueOf)
                .orElse("");
    }
}
