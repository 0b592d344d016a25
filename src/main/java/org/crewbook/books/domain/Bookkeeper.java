package org.crewbook.books.domain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;

/**
 * Writes the journal. Every entry comes through here, so each balances, takes the next number, and lies in an open year.
 * Its callers hold the books' lock.
 */
@DomainService
public class Bookkeeper {

    /** A treasurer's own words for a posting, and its lines if they chose those too. It may correct an earlier entry. */
    public record Statement(
            Particulars particulars, Optional<EntryKind> kind, List<JournalLine> lines, Optional<UUID> corrects) {}

    private final JournalRepository journal;

    public Bookkeeper(JournalRepository journal) {
        this.journal = journal;
    }

    /** What the ledger's posting would be booked as. */
    public List<JournalLine> linesOf(Books books, Chart chart, MoneyPosted posted) {
        PostingRules rules = new PostingRules(books, chart, posted);
        if (rules.booksNothing()) {
            return List.of();
        }
        return posted.date().isBefore(books.years().firstDay())
                ? rules.beforeTheFirstDay()
                : rules.lines(categoryOfSale(chart, posted));
    }

    /** A treasurer's own entry, which moves none of the ledger's money. */
    public JournalEntry enter(
            Books books, Chart chart, EntryKind kind, Particulars particulars, List<JournalLine> lines) {
        JournalEntry.requireBalanced(lines);
        books.years().requireOpenOn(particulars.date());
        requireSameForMembers(books, chart, List.of(), lines);
        return add(books, kind, particulars, forTheBank(chart, lines, List.of()), JournalEntry.Links.NONE);
    }

    /** For what has happened whatever the books say, such as a payout. In a closed year, it goes to the first open day. */
    public JournalEntry note(
            Books books, Chart chart, EntryKind kind, Particulars particulars, List<JournalLine> lines) {
        requireSameForMembers(books, chart, List.of(), lines);
        return add(books, kind, particulars, forTheBank(chart, lines, List.of()), JournalEntry.Links.NONE);
    }

    /** Debits the places, credits what members held, and puts the rest to opening equity. */
    public Optional<JournalEntry> open(
            Books books, Chart chart, Map<BookAccount, Money> places, Money heldByMembers, Particulars particulars) {
        Money inAll = places.values().stream().reduce(books.nothing(), Money::plus);
        List<JournalLine> lines = Stream.concat(
                        places.entrySet().stream().map(place -> JournalLine.debit(place.getKey(), place.getValue())),
                        Stream.of(
                                JournalLine.credit(chart.of(AccountRole.MEMBER_BALANCES), heldByMembers),
                                JournalLine.credit(chart.of(AccountRole.OPENING), inAll.minus(heldByMembers))))
                .filter(line -> !line.amount().isZero())
                .toList();
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(add(books, EntryKind.OPENING, particulars, lines, JournalEntry.Links.NONE));
    }

    /**
     * Books a posting, once. A member's payment and what the bank did are never refused; only a treasurer's own deposit
     * or withdrawal is, in a closed year.
     */
    public Optional<JournalEntry> follow(Books books, Chart chart, MoneyPosted posted, Statement statement) {
        PostingRules rules = new PostingRules(books, chart, posted);
        if (rules.booksNothing() || journal.hasEntryOf(posted.id())) {
            return Optional.empty();
        }
        Optional<JournalEntry> undone = Optional.ofNullable(posted.reverses()).flatMap(journal::standingFor);
        if (undone.isPresent()) {
            JournalEntry old = undone.get();
            // What the bank takes back leaves the bank, though it came before the first day.
            boolean fromTheOpening = old.meantFor() != null
                    && old.meantFor().isBefore(books.years().firstDay())
                    && posted.filing().bankAccountId() != null;
            return Optional.of(add(
                    books,
                    old.kind(),
                    old.particulars().on(posted.date()).by(posted.actor()),
                    fromTheOpening ? linesOf(books, chart, posted) : old.mirrored(),
                    new JournalEntry.Links(posted.id(), posted.id(), old.id(), null)));
        }
        if (rules.isTheFundsOwn()
                && !posted.filing().fact()
                && posted.reverses() == null
                && posted.via() != MoneyPosted.Via.CARD) {
            books.years().requireOpen(books.years().yearOf(posted.date()), "date");
        }
        boolean early = posted.date().isBefore(books.years().firstDay());
        List<JournalLine> lines =
                statement.lines().isEmpty() || early ? linesOf(books, chart, posted) : statement.lines();
        return Optional.of(lines)
                .filter(some -> !some.isEmpty())
                .map(some -> add(
                        books,
                        statement.kind().orElse(rules.kind()),
                        statement.particulars(),
                        some,
                        new JournalEntry.Links(
                                posted.id(),
                                posted.id(),
                                null,
                                statement.corrects().orElse(null))));
    }

    /** For an entry that no posting stands behind. One that has a posting is reversed by reversing that. */
    public JournalEntry reverse(Books books, Chart chart, JournalEntry entry, LocalDate date, PersonId author) {
        requireStanding(entry);
        books.years().requireOpenOn(date);
        requireSameForMembers(books, chart, entry.lines(), List.of());
        return undo(books, entry, date, author);
    }

    /** Reverses an entry and books it anew. The ledger is not touched, so what members hold and what came in must stay as they were. */
    public JournalEntry correct(
            Books books, Chart chart, JournalEntry entry, Particulars particulars, List<JournalLine> lines) {
        requireStanding(entry);
        JournalEntry.requireBalanced(lines);
        books.years().requireOpenOn(entry.date());
        books.years().requireOpenOn(particulars.date());
        requireSameForMembers(books, chart, entry.lines(), lines);
        UUID posting = entry.links().about();
        if (posting != null && !atPlaces(chart, entry.lines()).equals(atPlaces(chart, lines))) {
            throw Violation.of("BOOKS.AMOUNT_FIXED").at("lines").refusal();
        }
        undo(books, entry, entry.date(), particulars.author());
        return add(
                books,
                entry.kind(),
                particulars.in(entry.particulars().dossier()),
                posting == null ? forTheBank(chart, lines, entry.lines()) : lines,
                new JournalEntry.Links(null, posting, null, entry.id()));
    }

    public void requireStanding(JournalEntry entry) {
        if (entry.links().reverses() != null || journal.reversalOf(entry.id()).isPresent()) {
            throw Violation.of("BOOKS.ALREADY_REVERSED").refusal();
        }
    }

    private JournalEntry undo(Books books, JournalEntry entry, LocalDate date, PersonId author) {
        return add(
                books,
                entry.kind(),
                entry.particulars().on(date).by(author),
                entry.mirrored(),
                new JournalEntry.Links(null, null, entry.id(), null));
    }

    private JournalEntry add(
            Books books, EntryKind kind, Particulars particulars, List<JournalLine> lines, JournalEntry.Links links) {
        LocalDate open = books.years().firstOpenDayFrom(particulars.date());
        JournalEntry entry = new JournalEntry(
                UUID.randomUUID(),
                journal.lastNumber() + 1,
                kind,
                particulars.on(open),
                lines,
                links,
                open.equals(particulars.date()) ? null : particulars.date());
        journal.add(entry);
        return entry;
    }

    /** A refund goes to wherever its sale is booked by now. */
    private Optional<UUID> categoryOfSale(Chart chart, MoneyPosted posted) {
        boolean refund = posted.cause() == MoneyPosted.Cause.SALE
                && posted.sides().stream()
                        .anyMatch(side -> side.holder() != MoneyPosted.Holder.FUND
                                && side.change().isPositive());
        return (refund ? journal.saleCalled(posted.note()) : Optional.<JournalEntry>empty())
                .flatMap(sale -> sale.lines().stream()
                        .map(JournalLine::accountId)
                        .filter(id -> chart.get(id).type().isCategory())
                        .findFirst());
    }

    /** A line at a bank gets an id for its statement's line, or keeps the one that it had before a correction. */
    private static List<JournalLine> forTheBank(Chart chart, List<JournalLine> lines, List<JournalLine> before) {
        List<JournalLine> earlier = new ArrayList<>(before);
        List<JournalLine> marked = new ArrayList<>();
        for (JournalLine line : lines) {
            Optional<JournalLine> same = earlier.stream()
                    .filter(old -> old.accountId().equals(line.accountId())
                            && old.amount().equals(line.amount()))
                    .findFirst();
            same.ifPresent(earlier::remove);
            boolean atABank = chart.get(line.accountId()).place() == MoneyPosted.Via.BANK;
            marked.add(same.orElseGet(
                    () -> new JournalLine(line.accountId(), line.amount(), atABank ? UUID.randomUUID() : null)));
        }
        return marked;
    }

    private static void requireSameForMembers(
            Books books, Chart chart, List<JournalLine> before, List<JournalLine> after) {
        for (AccountRole role : List.of(AccountRole.MEMBER_BALANCES, AccountRole.OVERDRAWN_MEMBERS)) {
            BookAccount control = chart.of(role);
            List<JournalLine> old = before.stream()
                    .filter(line -> line.accountId().equals(control.id()))
                    .toList();
            List<JournalLine> now = after.stream()
                    .filter(line -> line.accountId().equals(control.id()))
                    .toList();
            if (old.isEmpty() != now.isEmpty()
                    || !JournalLine.sum(old.stream(), books.unit())
                            .equals(JournalLine.sum(now.stream(), books.unit()))) {
                throw Violation.of("BOOKS.CONTROL_ACCOUNT")
                        .at("lines")
                        .with("name", control.name())
                        .refusal();
            }
        }
    }

    /** By the kind of place, which the posting has too, and by which a bank's line finds it. */
    private static Map<MoneyPosted.Via, Money> atPlaces(Chart chart, List<JournalLine> lines) {
        Map<MoneyPosted.Via, Money> sums = new EnumMap<>(MoneyPosted.Via.class);
        lines.forEach(line -> Optional.ofNullable(chart.get(line.accountId()).place())
                .ifPresent(via -> sums.merge(via, line.amount(), Money::plus)));
        return sums;
    }
}
