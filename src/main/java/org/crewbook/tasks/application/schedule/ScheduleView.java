package org.crewbook.tasks.application.schedule;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;

/**
 * A schedule as pages and the API show it.
 *
 * @param nextOn the first date for which it has not yet made a task
 * @param upcoming its next 12 dates, today's included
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
        long version) {}
