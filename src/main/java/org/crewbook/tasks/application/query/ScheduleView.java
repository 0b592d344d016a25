package org.crewbook.tasks.application.query;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.jspecify.annotations.Nullable;

/**
 * A schedule as pages and the API show it.
 *
 * @param nextOn the first date for which it has not yet made a task
 * @param upcoming its next 12 dates, today's included
 * @param turns the next 12 dates that it has yet to make, and whose turn each is as things stand
 */
@Schema(name = "Schedule")
public record ScheduleView(
        UUID id,
        String title,
        String description,
        Recurrence recurrence,
        List<PersonId> rotation,
        boolean paused,
        LocalDate nextOn,
        List<LocalDate> upcoming,
        long version,
        boolean keepOneOpen,
        List<Turn> turns,
        @Nullable UUID projectId,
        List<String> labels,
        List<String> checklist) {

    /** A date, and who will be given its task; nobody, if there is no active person in the rotation. */
    public record Turn(LocalDate date, @Nullable PersonId personId) {}
}
