package org.crewbook.tasks;

import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Avatar;
import org.crewbook.shared.PersonName;

/**
 * A person as pages show them beside work: an avatar and their slots, ●●○.
 *
 * @param label what a screen reader says in place of the dots
 */
public record Slots(PersonName person, Avatar avatar, int active, int limit, String label) {

    public static Slots of(Load load, Wording wording) {
        PersonName person = load.person();
        return new Slots(
                person,
                Avatar.of(person.id(), person.name()),
                load.active(),
                load.limit(),
                wording.text("slots.label", load.active(), load.limit()));
    }

    /** For a menu, whose entries can hold only text. */
    public String asText() {
        return person.name() + "  " + "●".repeat(active) + "○".repeat(Math.max(0, limit - active)) + "  " + label;
    }
}
