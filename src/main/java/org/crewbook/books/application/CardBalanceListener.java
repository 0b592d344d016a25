package org.crewbook.books.application;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Bookkeeper;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.EntryKind;
import org.crewbook.books.domain.JournalLine;
import org.crewbook.books.domain.Particulars;
import org.crewbook.ledger.CardBalanceMoved;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.ledger.Treasury;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Books the card provider's fees, payouts and disputes against the clearing account. */
@Component
class CardBalanceListener {

    private final BooksRepository books;
    private final ChartRepository charts;
    private final Bookkeeper bookkeeper;
    private final Treasury treasury;
    private final PostingListener postings;
    private final Wordings wordings;
    private final SettingsService settings;
    private final DayTotals totals;

    CardBalanceListener(
            BooksRepository books,
            ChartRepository charts,
            Bookkeeper bookkeeper,
            Treasury treasury,
            PostingListener postings,
            Wordings wordings,
            SettingsService settings,
            DayTotals totals) {
        this.totals = totals;
        this.books = books;
        this.charts = charts;
        this.bookkeeper = bookkeeper;
        this.treasury = treasury;
        this.postings = postings;
        this.wordings = wordings;
        this.settings = settings;
    }

    /** What was paid by card before the opening counts as in the bank, so what became of it then is left alone too. */
    @EventListener
    void on(CardBalanceMoved moved) {
        LocalDate day = LocalDate.ofInstant(moved.at(), settings.current().timeZone());
        books.find()
                .filter(open -> open.unit().equals(moved.change().unit())
                        && moved.at().isAfter(open.openedAt())
                        && !day.isBefore(open.years().firstDay()))
                .ifPresent(open -> {
                    Particulars particulars = Particulars.of(
                            Collections.min(List.of(day, settings.today())), moved.text(), open.openedBy());
                    if (moved.kind() == CardBalanceMoved.Kind.PAYOUT) {
                        payOut(moved.change().negated(), particulars);
                    } else {
                        book(open, moved, particulars);
                    }
                });
    }

    /** No more than the clearing account has: the rest was paid before the opening, and is in the bank already. */
    private void payOut(Money amount, Particulars particulars) {
        Books open = books.requireLocked();
        Chart chart = charts.read();
        BookAccount clearing = chart.of(AccountRole.CARD);
        Money moved = amount.atMost(
                totals.balanceOf(open, clearing.id(), settings.today().plusYears(1))
                        .beyond(open.nothing()));
        if (!moved.isZero()) {
            bookkeeper.note(
                    open,
                    chart,
                    EntryKind.MOVE,
                    particulars,
                    List.of(JournalLine.debit(chart.of(AccountRole.BANK), moved), JournalLine.credit(clearing, moved)));
        }
    }

    /** Nobody is at the keyboard, so it is done in the name of whoever opened the books. */
    private void book(Books open, CardBalanceMoved moved, Particulars particulars) {
        Chart chart = charts.read();
        BookAccount other = moved.kind() == CardBalanceMoved.Kind.FEE
                ? chart.of(AccountRole.CARD_FEES)
                : chart.uncategorised(false);
        List<JournalLine> lines = List.of(
                JournalLine.debit(chart.of(AccountRole.CARD), moved.change()),
                JournalLine.credit(other, moved.change()));

        Actor opener = new Actor(open.openedBy(), "", Role.TREASURER);
        UUID fund = treasury.fund(
                opener, null, open.unit(), wordings.in(Languages.DEFAULT).text("account.general"));
        postings.bookNow(
                treasury.record(
                        opener, fund, moved.change(), MoneyPosted.Via.CARD, particulars.date(), particulars.text()),
                new Bookkeeper.Statement(particulars, Optional.empty(), lines, Optional.empty()));
    }
}
