package org.crewbook.ledger.application;

import java.time.Clock;
import java.time.LocalDate;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.BookingCalendar;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks what a treasurer says of a deposit or withdrawal, and makes its memo. */
@Component
class CashMemos {

    private final Bookkeeping books;
    private final BookingCalendar calendar;
    private final Clock clock;

    CashMemos(Bookkeeping books, BookingCalendar calendar, Clock clock) {
        this.books = books;
        this.calendar = calendar;
        this.clock = clock;
    }

    /** Only a bank may date a line ahead. */
    Memo of(Actor actor, Account account, CashOrder order) {
        Memo memo = Memo.of(actor, clock.instant(), order.note());
        LocalDate date = order.date();
        if (date != null && order.filing().bankAccountId() == null && date.isAfter(calendar.dayOf(memo.at()))) {
            throw Violation.of("CHARGE.PAID_IN_FUTURE").at("date").refusal();
        }
        MoneySource source = books.check(order.filing(), account.unit(), account.owner() == null)
                .map(via -> MoneySource.valueOf(via.name()))
                .orElse(order.source());
        return memo.via(source).on(date).filed(order.filing());
    }

    Memo now(Actor actor, @Nullable String note) {
        return Memo.of(actor, clock.instant(), note);
    }
}
