package org.crewbook.books.application;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.FinancialYears;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Component;

/** The books' own record as they are opened: in the organisation's currency, by someone, at a time, and in the audit log. */
@Component
class OpeningRecord {

    private final BooksRepository books;
    private final SettingsService settings;
    private final AuditLog audit;
    private final Clock clock;

    OpeningRecord(BooksRepository books, SettingsService settings, AuditLog audit, Clock clock) {
        this.books = books;
        this.settings = settings;
        this.audit = audit;
        this.clock = clock;
    }

    /** They may be opened ahead, for the coming year. */
    Books plan(Actor actor, LocalDate firstDay) {
        actor.require(Role.TREASURER);
        books.find().ifPresent(open -> {
            throw Violation.of("BOOKS.ALREADY_OPEN")
                    .with("firstDay", open.years().firstDay())
                    .refusal();
        });
        if (firstDay.isAfter(settings.today().plusYears(1))) {
            throw Violation.of("BOOKS.TOO_FAR_AHEAD").at("firstDay").refusal();
        }
        return new Books(
                settings.current().currency(), new FinancialYears(firstDay, Set.of()), actor.id(), clock.instant());
    }

    void save(Actor actor, Books open) {
        books.save(open);
        audit.record(
                actor,
                AuditKind.BOOKS_OPENED,
                "",
                open.years().firstDay() + " " + open.unit().code());
    }

    /** The last day before the first that has come. */
    LocalDate eveOf(LocalDate firstDay) {
        return Collections.min(List.of(firstDay.minusDays(1), settings.today()));
    }
}
