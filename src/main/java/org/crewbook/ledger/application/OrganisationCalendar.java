package org.crewbook.ledger.application;

import java.time.Instant;
import java.time.LocalDate;
import org.crewbook.ledger.domain.BookingCalendar;
import org.crewbook.platform.settings.SettingsService;
import org.springframework.stereotype.Component;

/** Days begin in the organisation's time zone. */
@Component
class OrganisationCalendar implements BookingCalendar {

    private final SettingsService settings;

    OrganisationCalendar(SettingsService settings) {
        this.settings = settings;
    }

    @Override
    public LocalDate dayOf(Instant moment) {
        return LocalDate.ofInstant(moment, settings.current().timeZone());
    }
}
