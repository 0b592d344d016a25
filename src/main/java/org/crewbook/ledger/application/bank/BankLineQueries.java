package org.crewbook.ledger.application.bank;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.bank.Candidate;
import org.crewbook.ledger.domain.bank.Match;
import org.crewbook.ledger.domain.bank.MatchingService;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads imported lines, and finds each open one its match. */
@Service
public class BankLineQueries {

    /** Long enough to know a payer of yearly dues who has missed a year. */
    private static final Period PAYERS_REMEMBERED = Period.ofMonths(27);

    private static final int RIVALS_EITHER_SIDE = 1000;

    private static final String REMAINING =
            "(l.amount - COALESCE((SELECT SUM(m.amount) FROM bank_match m WHERE m.line_id = l.id), 0))";
    private static final ListOrder IN_ORDER = ListOrder.oldestFirst("l.position");
    private static final Listing.Source<BankLineView> LINES = new Listing.Source<>(
            "l.id, b.name AS bank, l.bank_account_id, l.booked_on, l.amount, l.currency, l.decimals, l.details, l.party, l.return_reason, l.ignored, "
                    + REMAINING + " AS remaining",
            "bank_line l",
            "LEFT JOIN bank_account b ON b.id = l.bank_account_id",
            (row, number) -> viewOf(row));

    private final JdbcClient jdbc;
    private final MatchingService matching;
    private final CandidateQueries candidates;
    private final LineLinks links;

    BankLineQueries(JdbcClient jdbc, MatchingService matching, CandidateQueries candidates, LineLinks links) {
        this.jdbc = jdbc;
        this.matching = matching;
        this.candidates = candidates;
        this.links = links;
    }

    /** Open lines come oldest first, the others newest first. */
    public Page<BankLineView> list(Actor actor, BankLineView.Status status, Paging paging) {
        actor.require(Role.TREASURER);
        boolean open = status == BankLineView.Status.OPEN;
        Page<BankLineView> page = having(status).page(open ? IN_ORDER : ListOrder.newestFirst("l.position"), paging);
        List<BankLineView> lines = withBookings(page.items());
        return new Page<>(open ? matched(actor, lines) : lines, page.next(), page.total());
    }

    public BankLineView get(Actor actor, UUID id) {
        return find(actor, id).orElseThrow(Refusal::notFound);
    }

    Optional<BankLineView> find(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        return withBookings(LINES.in(jdbc).where("l.id = :id", "id", id).one().stream()
                        .toList())
                .stream()
                .findFirst();
    }

    /** All that a treasurer could pair a line with, the likeliest first. The words may be of a name or a reference. */
    public List<Candidate> candidatesFor(Actor actor, BankLineView line, SearchText words) {
        actor.require(Role.TREASURER);
        if (line.status() != BankLineView.Status.OPEN) {
            return List.of();
        }
        List<Candidate> ranked =
                matching.rank(line.rest(), candidates.between(actor, line.date(), line.date()), payersFor(line.date()));
        return Stream.concat(candidates.bookedFrom(line).stream(), ranked.stream())
                .distinct()
                .filter(candidate -> candidate.kind() == Candidate.Kind.RECORDED || !line.hasLooseBooking())
                .filter(candidate -> words.words().stream()
                        .allMatch(word -> Folding.of(candidate.name() + " " + candidate.reference())
                                .contains(Folding.of(word))))
                .toList();
    }

    /** Those of them whose references the line quotes. */
    public List<Candidate> quotedAmong(BankLineView line, List<Candidate> among) {
        return matching.quotedBy(line.details(), among);
    }

    /** What the books do not account for of such lines. */
    Money sumLeft(UUID bankAccountId, BankLineView.Status status, LocalDate first, LocalDate last, Unit unit) {
        return having(status)
                .with("first", first)
                .with("last", last)
                .where(
                        "l.bank_account_id = :account AND l.booked_on BETWEEN :first AND :last",
                        "account",
                        bankAccountId)
                .totals(REMAINING)
                .stream()
                .findFirst()
                .orElse(Money.zero(unit));
    }

    public long countOpen() {
        return having(BankLineView.Status.OPEN).count();
    }

    /**
     * Lines on other pages compete for the same candidates, so the open lines of those weeks are matched together. In a
     * longer backlog, those that are further away are left out: a candidate that two pages offer can be confirmed once.
     */
    private List<BankLineView> matched(Actor actor, List<BankLineView> shown) {
        if (shown.isEmpty()) {
            return shown;
        }
        List<BankLineView> rivals = having(BankLineView.Status.OPEN)
                .with("first", earliest(shown).minusDays(MatchingService.FAR_DAYS))
                .with("last", latest(shown).plusDays(MatchingService.FAR_DAYS))
                .where("l.booked_on BETWEEN :first AND :last")
                .with("from", positionOf(shown.get(0)) - RIVALS_EITHER_SIDE)
                .where(
                        "l.position BETWEEN :from AND :to",
                        "to",
                        positionOf(shown.get(shown.size() - 1)) + RIVALS_EITHER_SIDE)
                .all(IN_ORDER);
        if (rivals.isEmpty()) {
            return shown;
        }
        List<Match> matches = matching.match(
                rivals.stream().map(BankLineView::rest).toList(),
                candidates.between(actor, earliest(rivals), latest(rivals)),
                payersFor(earliest(rivals)));
        Map<UUID, Match> byLine = IntStream.range(0, rivals.size())
                .boxed()
                .collect(Collectors.toMap(index -> rivals.get(index).id(), matches::get));
        return shown.stream()
                .map(line -> line.with(candidates.bookedFrom(line).stream()
                        .findFirst()
                        .map(booked -> new Match(Match.Quality.PARTIAL, booked))
                        .orElse(byLine.getOrDefault(line.id(), Match.NONE))))
                .toList();
    }

    private long positionOf(BankLineView line) {
        return jdbc.sql("SELECT position FROM bank_line WHERE id = ?")
                .param(line.id())
                .query(Long.class)
                .single();
    }

    private Map<String, Set<PersonId>> payersFor(LocalDate day) {
        return links.payersSince(day.minus(PAYERS_REMEMBERED));
    }

    private List<BankLineView> withBookings(List<BankLineView> lines) {
        Map<UUID, List<BankLineView.Booking>> bookings =
                links.of(lines.stream().map(BankLineView::id).toList());
        return lines.stream()
                .map(line -> line.with(bookings.getOrDefault(line.id(), List.of())))
                .toList();
    }

    private Listing<BankLineView> having(BankLineView.Status status) {
        return LINES.in(jdbc)
                .where(
                        switch (status) {
                            case OPEN -> "NOT l.ignored AND " + REMAINING + " <> 0";
                            case IGNORED -> "l.ignored AND " + REMAINING + " <> 0";
                            case RECONCILED -> REMAINING + " = 0";
                        });
    }

    private static BankLineView viewOf(ResultSet row) throws SQLException {
        Money remaining = Columns.money(row, "remaining");
        BankLineView.Status unsettled =
                row.getBoolean("ignored") ? BankLineView.Status.IGNORED : BankLineView.Status.OPEN;
        return new BankLineView(
                Columns.uuid(row, "id"),
                row.getString("bank"),
                row.getObject("booked_on", LocalDate.class),
                Columns.money(row, "amount"),
                remaining,
                row.getString("details"),
                remaining.isZero() ? BankLineView.Status.RECONCILED : unsettled,
                Match.NONE,
                null,
                Columns.uuid(row, "bank_account_id"),
                row.getString("party"),
                row.getString("return_reason"),
                List.of());
    }

    private static LocalDate earliest(List<BankLineView> lines) {
        return lines.stream().map(BankLineView::date).min(LocalDate::compareTo).orElseThrow();
    }

    private static LocalDate latest(List<BankLineView> lines) {
        return lines.stream().map(BankLineView::date).max(LocalDate::compareTo).orElseThrow();
    }
}
