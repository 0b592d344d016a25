package org.crewbook.shifts;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;

/** Tells other modules how someone's duties stand. */
public interface DutyProgress {

    /** Such as 3 of 4 hours, in the period that ends on that day. */
    @Schema(name = "DutyProgress")
    record Progress(UUID dutyId, String name, String worked, String asked, boolean done, LocalDate until) {}

    /** Those that ask something of them now. */
    List<Progress> of(Actor reader, PersonId person);
}
