package org.crewbook.books.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Bookkeeper;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.books.domain.JournalLine;
import org.crewbook.books.domain.Particulars;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.LedgerFigures;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.ledger.PostingHistory;
import org.crewbook.ledger.Treasury;
import org.crewbook.platform.database.Snapshot;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens the books, once, and takes in what the ledger already holds. That changes no balance. */
@Service
public class OpeningService {

    private static final int MOST_PLACES = 50;

    /** A bank account or a cash box, and what was in it at the start of the first day. With no name it has the chart's. */
    public record Place(
            MoneyPosted.Via via,
            String name,
            Money balance,
            @Nullable UUID bankAccountId) {}

    /**
     * How to open them. With no places, the bank has what the ledger held then.
     *
     * @param fundTheRest whether to deposit into a fund what the places hold and no account of the ledger does
     */
    public record Opening(LocalDate firstDay, List<Place> places, boolean fundTheRest) {}

    /**
     * What opening does.
     *
     * @param takenIn how many of the ledger's postings since the first day become entries
     * @param unfunded what the places hold and no account of the ledger does
     */
    @Schema(name = "BooksOpening")
    public record Preview(
            LocalDate firstDay,
            Money atPlaces,
            Money heldByMembers,
            Money equity,
            long takenIn,
            Money income,
            Money expenses,
            Money unfunded) {}

    private final BooksRepository books;
    private final ChartRepository charts;
    private final Bookkeeper bookkeeper;
    private final PostingListener postings;
    private final PostingHistory history;
    private final LedgerFigures ledger;
    private final Treasury treasury;
    private final OpeningRecord records;

    OpeningService(
            BooksRepository books,
            ChartRepository charts,
            Bookkeeper bookkeeper,
            PostingListener postings,
            PostingHistory history,
            LedgerFigures ledger,
            Treasury treasury,
            OpeningRecord records) {
        this.books = books;
        this.charts = charts;
        this.bookkeeper = bookkeeper;
        this.postings = postings;
        this.history = history;
        this.ledger = ledger;
        this.treasury = treasury;
        this.records = records;
    }

    @Snapshot
    public Preview preview(Actor actor, Opening opening, Wording wording) {
        Books planned = records.plan(actor, opening.firstDay());
        return preview(planned, StandardChart.in(wording), opening);
    }

    /** Opening them again with the same first day changes nothing. */
    @Transactional
    public void open(Actor actor, Opening opening, Wording wording) {
        actor.require(Role.TREASURER);
        if (books.lock()
                .filter(open -> open.years().firstDay().equals(opening.firstDay()))
                .isPresent()) {
            return;
        }
        Books open = records.plan(actor, opening.firstDay());
        Chart standard = StandardChart.in(wording);
        Preview preview = preview(open, standard, opening);
        Map<BookAccount, Money> places = placesOf(
                standard,
                opening.places().isEmpty()
                        ? List.of(new Place(MoneyPosted.Via.BANK, "", preview.atPlaces(), null))
                        : opening.places());
        records.save(actor, open);
        standard.accounts().forEach(charts::save);
        places.keySet().forEach(charts::save);
        postings.linkBankAccounts(
                open, ledger.bankAccounts(open.unit()).stream().map(Bookkeeping.Option::id));
        Chart chart = charts.read();
        String text = wording.text("books.kind.OPENING");
        bookkeeper.open(
                open, chart, places, preview.heldByMembers(), Particulars.of(opening.firstDay(), text, actor.id()));
        postings.takeIn(open, chart, history);
        if (opening.fundTheRest() && preview.unfunded().isPositive()) {
            // Dated before the first day, it makes no entry.
            LocalDate eve = records.eveOf(opening.firstDay());
            treasury.record(
                    actor,
                    treasury.fund(actor, null, open.unit(), wording.text("account.general")),
                    preview.unfunded(),
                    MoneyPosted.Via.BANK,
                    eve,
                    text);
        }
    }

    /** What was held then is what is held now, less what has happened since. */
    private Preview preview(Books planned, Chart chart, Opening opening) {
        if (opening.places().size() > MOST_PLACES) {
            throw Fields.tooMany("places", MOST_PLACES);
        }
        Map<BookAccount, Money> since = new HashMap<>();
        AtomicLong count = new AtomicLong();
        history.tell(opening.firstDay(), posted -> {
            List<JournalLine> lines = bookkeeper.linesOf(planned, chart, posted);
            lines.forEach(line -> since.merge(chart.get(line.accountId()), line.amount(), Money::plus));
            count.addAndGet(lines.isEmpty() ? 0 : 1);
        });
        Function<Predicate<BookAccount>, Money> debited = which -> since.entrySet().stream()
                .filter(account -> which.test(account.getKey()))
                .map(Map.Entry::getValue)
                .reduce(planned.nothing(), Money::plus);
        Money inLedger = ledger.heldInAll(planned.unit()).minus(debited.apply(BookAccount::holdsMoney));
        Money members = ledger.heldByMembers(planned.unit())
                .plus(debited.apply(account -> account.hasRole(AccountRole.MEMBER_BALANCES)));
        Money atPlaces = opening.places().stream()
                .map(place -> planned.require("places", place.balance()))
                .reduce(Money::plus)
                .orElse(inLedger);
        return new Preview(
                opening.firstDay(),
                atPlaces,
                members,
                atPlaces.minus(members),
                count.get(),
                debited.apply(account -> account.type() == AccountType.INCOME).negated(),
                debited.apply(account -> account.type() == AccountType.EXPENSE),
                atPlaces.minus(inLedger));
    }

    /** The first of each kind is the chart's own, and any other follows it. */
    private static Map<BookAccount, Money> placesOf(Chart standard, List<Place> places) {
        Map<BookAccount, Money> balances = new LinkedHashMap<>();
        Set<MoneyPosted.Via> taken = EnumSet.noneOf(MoneyPosted.Via.class);
        Set<UUID> linked = new HashSet<>();
        for (Place place : places) {
            BookAccount usual = standard.of(AccountRole.valueOf(place.via().name()));
            Chart soFar = new Chart(Stream.concat(standard.accounts().stream(), balances.keySet().stream())
                    .toList());
            BookAccount account = taken.add(place.via())
                    ? usual
                    : BookAccount.of(soFar.codeAfter(usual), usual.name(), usual.type(), usual.role())
                            .withRole(null);
            UUID bankAccount = place.bankAccountId();
            balances.put(
                    account.named(place.name().isEmpty() ? account.name() : BookAccount.NAME.accept(place.name()))
                            .linkedTo(bankAccount != null && linked.add(bankAccount) ? bankAccount : null),
                    place.balance());
        }
        return balances;
    }
}
