package org.crewbook.tasks.domain.schedule;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.tasks.domain.TaskDetails;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule repeats, when, and for whom.
 *
 * @param rotation the people who take turns; with none, each task is left unassigned
 * @param keepOneOpen whether a date is skipped while one of its tasks is still open
 */
public record Chore(
        String title,
        String description,
        Recurrence recurrence,
        List<PersonId> rotation,
        boolean keepOneOpen,
        ChorePreset preset) {

    public static final int LONGEST_ROTATION = 100;

    public static Chore typed(
            @Nullable String title,
            @Nullable String description,
            Supplier<Recurrence> recurrence,
            List<PersonId> rotation) {
        Checks checks = new Checks();
        TaskDetails details = checks.attempt(() -> TaskDetails.typed(title, description), TaskDetails.BLANK);
        Optional<Recurrence> dates = checks.attempt(() -> Optional.of(recurrence.get()), Optional.empty());
        checks.refuseIfAny();
        if (rotation.size() > LONGEST_ROTATION) {
            throw Fields.tooMany("rotation", LONGEST_ROTATION);
        }
        return new Chore(
                details.title(),
                details.description(),
                dates.orElseThrow(),
                List.copyOf(rotation),
                false,
                ChorePreset.NONE);
    }

    public Chore keepingOneOpen(boolean keep) {
        return new Chore(title, description, recurrence, rotation, keep, preset);
    }

    public Chore startingWith(ChorePreset next) {
        return new Chore(title, description, recurrence, rotation, keepOneOpen, next);
    }
}
