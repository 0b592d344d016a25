package org.crewbook.books.application;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.books.domain.Bookkeeper;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.EntryKind;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.JournalLine;
import org.crewbook.books.domain.JournalRepository;
import org.crewbook.books.domain.Particulars;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.ledger.Treasury;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Money in and money out. One step changes the fund in the ledger and writes the entry. */
@Service
@Transactional
public class PaymentService {

    private final BooksAccess access;
    private final BooksRepository books;
    private final ChartRepository charts;
    private final JournalRepository journal;
    private final Bookkeeper bookkeeper;
    private final Treasury treasury;
    private final PostingListener postings;

    PaymentService(
            BooksAccess access,
            BooksRepository books,
            ChartRepository charts,
            JournalRepository journal,
            Bookkeeper bookkeeper,
            Treasury treasury,
            PostingListener postings) {
        this.access = access;
        this.books = books;
        this.charts = charts;
        this.journal = journal;
        this.bookkeeper = bookkeeper;
        this.treasury = treasury;
        this.postings = postings;
    }

    /** Returns its entry's id. */
    public UUID record(Actor actor, Payment payment, Wording wording) {
        Books open = access.toKeep(actor);
        List<JournalLine> lines = payment.lines(open, charts.read());
        open.years().requireOpenOn(payment.particulars().date());
        return book(
                post(
                        actor,
                        payment,
                        treasury.fund(actor, payment.fundId(), open.unit(), wording.text("account.general"))),
                payment.particulars(),
                lines,
                Optional.empty());
    }

    /** The ledger is touched only if the amount, the day, the fund or the kind of place changes. It states what really happened, so it needs no funds. */
    public UUID correct(Actor actor, UUID entryId, Payment payment) {
        Books open = access.toKeep(actor);
        JournalEntry entry = journal.find(entryId).orElseThrow(Refusal::notFound);
        bookkeeper.requireStanding(entry);
        UUID posting = entry.links().about();
        if (posting == null || entry.kind() != (payment.incoming() ? EntryKind.MONEY_IN : EntryKind.MONEY_OUT)) {
            throw Violation.of("BOOKS.AMOUNT_FIXED").at("amount").refusal();
        }
        Chart chart = charts.read();
        List<JournalLine> lines = payment.lines(open, chart);
        UUID oldFund = treasury.accountOf(posting);
        UUID fund = payment.fundId() == null || oldFund.equals(payment.fundId())
                ? oldFund
                : treasury.fund(actor, payment.fundId(), open.unit(), "");
        Money before = entry.lines().stream()
                .filter(line -> chart.get(line.accountId()).holdsMoney())
                .map(JournalLine::amount)
                .reduce(open.nothing(), Money::plus);
        boolean sameWay = entry.lines().stream()
                .map(line -> chart.get(line.accountId()).place())
                .anyMatch(via ->
                        via == chart.requirePlace("placeId", payment.placeId()).place());
        if (fund.equals(oldFund)
                && sameWay
                && before.equals(payment.change())
                && entry.date().equals(payment.particulars().date())) {
            return bookkeeper
                    .correct(books.requireLocked(), chart, entry, payment.particulars(), lines)
                    .id();
        }
        open.years().requireOpenOn(entry.date());
        open.years().requireOpenOn(payment.particulars().date());
        UUID newPosting = post(actor, payment, fund);
        treasury.reverse(actor, posting, entry.date(), Filing.FACT);
        return book(newPosting, payment.particulars().in(entry.particulars().dossier()), lines, Optional.of(entryId));
    }

    /** The fund that an entry's money went into or came out of. */
    @Transactional(readOnly = true)
    public Optional<UUID> fundOf(Actor actor, UUID entryId) {
        access.toKeep(actor);
        return journal.find(entryId).map(entry -> entry.links().about()).map(treasury::accountOf);
    }

    private UUID post(Actor actor, Payment payment, UUID fund) {
        MoneyPosted.Via via = requireNonNull(
                charts.read().requirePlace("placeId", payment.placeId()).place());
        return treasury.record(
                actor,
                fund,
                payment.change(),
                via,
                payment.particulars().date(),
                payment.particulars().text());
    }

    /** The year may have been closed since it was checked, and the entry would then have moved. */
    private UUID book(UUID posting, Particulars particulars, List<JournalLine> lines, Optional<UUID> corrects) {
        JournalEntry entry = postings.bookNow(
                        posting, new Bookkeeper.Statement(particulars, Optional.empty(), lines, corrects))
                .orElseThrow();
        books.require().years().requireOpenOn(particulars.date());
        return entry.id();
    }
}
