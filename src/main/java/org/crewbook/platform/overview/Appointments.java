package org.crewbook.platform.overview;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.PersonId;

/** Tells Home and the calendar feed where someone is expected. */
public interface Appointments {

    /**
     * Somewhere to be.
     *
     * @param path its page
     */
    record Appointment(UUID id, String title, String place, Instant start, Instant end, String path) {}

    /** The earliest first. */
    List<Appointment> of(PersonId person, Instant endingAfter, int most);
}
