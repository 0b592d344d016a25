package org.crewbook.books.application;

import java.time.LocalDate;
import java.util.List;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.JournalLine;
import org.crewbook.ledger.BankEntryWithdrawn;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Violation;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** What an entry has to do with the world outside the journal: today's date, and the bank's lines. */
@Component
class EntryEffects {

    private final SettingsService settings;
    private final ApplicationEventPublisher events;

    EntryEffects(SettingsService settings, ApplicationEventPublisher events) {
        this.settings = settings;
        this.events = events;
    }

    LocalDate today() {
        return settings.today();
    }

    /** A mistyped year would hide an entry from every report. */
    void requireNotFarAhead(LocalDate day) {
        if (day.isAfter(today().plusYears(1))) {
            throw Violation.of("BOOKS.TOO_FAR_AHEAD").at("date").refusal();
        }
    }

    /** Opens the bank's lines that were paired with what no longer stands of an entry. */
    void unpair(JournalEntry old, List<JournalLine> standing) {
        old.matchIdsMissingFrom(standing).forEach(id -> events.publishEvent(new BankEntryWithdrawn(id)));
    }
}
