package org.crewbook.ledger.domain;

import java.time.Instant;
import java.time.LocalDate;

/** Says on which of the organisation's days a moment falls. */
public interface BookingCalendar {

    LocalDate dayOf(Instant moment);
}
