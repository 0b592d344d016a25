package org.crewbook.platform.settings;

import java.util.Collections;
import java.util.List;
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
            return switch (this) {
                case TEAM -> new Sections(Set.of(Section.TASKS), StartPage.TASKS);
                case CLUB ->
                    new Sections(
                            Set.of(Section.TASKS, Section.REGISTER, Section.MAILINGS, Section.MONEY), StartPage.HOME);
                case TIME_BANK ->
                    new Sections(
                            Set.of(Section.TASKS, Section.REGISTER, Section.MAILINGS, Section.MONEY, Section.OFFERS),
                            StartPage.HOME);
            };
        }
    }

    public Sections {
        sections = Collections.unmodifiableSet(new TreeSet<>(sections));
        if (sections.contains(Section.STORE) && !sections.contains(Section.MONEY)) {
            throw Violation.of("SETTINGS.STORE_NEEDS_MONEY").at("sections").refusal();
        }
        if ((sections.contains(Section.OFFERS) || sections.contains(Section.MARKET))
                && !sections.contains(Section.MONEY)) {
            throw Violation.of("SETTINGS.EXCHANGE_NEEDS_MONEY").at("sections").refusal();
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

    /** A page that belongs to sections is there while any of them is on. */
    public boolean hasPage(String pathAndQuery) {
        String path = pathAndQuery.split("\\?", 2)[0];
        List<Section> owners = Section.owning(path);
        return owners.isEmpty() || owners.stream().anyMatch(this::shows);
    }
}
