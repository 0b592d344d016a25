package org.crewbook.platform.settings;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.crewbook.shared.Violation;

/** Which sections an organisation uses, and the page that {@code /} leads to. */
public record Sections(Set<Section> sections, StartPage startPage) {

    /** Where people land. */
    public enum StartPage {
        TASKS,
        HOME
    }

    /** What set-up offers, each with the sections that it starts with. */
    public enum OrganisationKind {
        TEAM,
        CLUB,
        TIME_BANK;

        public Sections sections() {
            return this == TEAM
                    ? new Sections(Set.of(Section.TASKS), StartPage.TASKS)
                    : new Sections(
                            Set.of(Section.TASKS, Section.REGISTER, Section.MAILINGS, Section.MONEY), StartPage.HOME);
        }
    }

    public Sections {
        sections = Collections.unmodifiableSet(new TreeSet<>(sections));
        if (sections.contains(Section.STORE) && !sections.contains(Section.MONEY)) {
            throw Violation.of("SETTINGS.STORE_NEEDS_MONEY").at("sections").refusal();
        }
    }

    public boolean shows(Section section) {
        return sections.contains(section);
    }

    /** For templates. */
    public boolean has(String section) {
        return shows(Section.valueOf(section));
    }

    public String startPath() {
        return startPage == StartPage.TASKS && shows(Section.TASKS) ? "/tasks" : "/home";
    }

    /** Whether no section that is off has this page. */
    public boolean hasPage(String pathAndQuery) {
        String path = pathAndQuery.split("\\?", 2)[0];
        return Arrays.stream(Section.values()).noneMatch(section -> section.hasPage(path) && !shows(section));
    }
}
