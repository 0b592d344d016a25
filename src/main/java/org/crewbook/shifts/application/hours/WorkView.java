package org.crewbook.shifts.application.hours;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.shared.PersonName;
import org.crewbook.shifts.domain.hours.WorkEntry;
import org.jspecify.annotations.Nullable;

/**
 * Hours that someone worked.
 *
 * @param transferId what paid for them
 */
@Schema(name = "WorkEntry")
public record WorkView(
        UUID id,
        PersonName person,
        LocalDate date,
        String hours,
        String text,
        WorkEntry.Status status,
        @Nullable UUID shiftId,
        @Nullable UUID transferId) {}
