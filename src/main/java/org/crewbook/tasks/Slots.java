package org.crewbook.tasks;

import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Avatar;
import org.crewbook.shared.PersonName;

/**
 * A person as pages show them beside work: an avatar and their slots, ●●○.
 *
 * @param label what a screen reader says in place of the dots
 */
public record Slots(
        PersonName person, Avatar avatar, int active, int waiting, int limit, boolean takingWork, String label) {

    /** More would not be taken in at a glance, so the label is shown instead. */
    private static final int MOST_DOTS = 8;

    public static Slots of(Load load, Wording wording) {
        PersonName person = load.person();
        return new Slots(
                person,
                Avatar.of(person.id(), person.name()),
                load.active(),
                load.waiting(),
                load.limit(),
                load.takingWork(),
                wording.text("slots.label", load.active(), load.limit()));
    }

    public boolean isFull() {
        return active >= limit;
    }

    public boolean isDrawn() {
        return Math.max(active, limit) <= MOST_DOTS;
    }

    /** For a menu, whose entries can hold only text. */
    public String asText() {
        String dots = isDrawn() ? "●".repeat(active) + "○".repeat(Math.max(0, limit - active)) : "·";
        return person.label() + " " + dots + " " + label;
    }
}
