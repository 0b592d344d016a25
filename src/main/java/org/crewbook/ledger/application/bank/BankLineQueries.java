package org.crewbook.ledger.application.bank;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.ledger.ExpectedPayments;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.Candidate;
import org.crewbook.ledger.domain.bank.Match;
import org.crewbook.ledger.domain.bank.MatchingService;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads imported lines, and finds each open one its match. */
@Service
public class BankLineQueries {

    private static final String REMAINING =
            "(l.amount - COALESCE((SELECT SUM(m.amount) FROM bank_match m WHERE m.line_id = l.id), 0))";
    private static final String STATUS =
            "(CASE WHEN " + REMAINING + " = 0 THEN 'RECONCILED' WHEN l.ignored THEN 'IGNORED' ELSE 'OPEN' END)";
    private static final ListOrder IN_ORDER = ListOrder.oldestFirst("l.position");

    private static final Listing.Source<BankLineView> LINES = new Listing.Source<>(
            "l.id, l.bank, l.booked_on, l.amount, l.currency, l.decimals, l.details, " + REMAINING + " AS remaining, "
                    + STATUS + " AS status",
            "bank_line l",
            "",
            (row, number) -> new BankLineView(
                    Columns.uuid(row, "id"),
                    row.getString("bank"),
                    row.getObject("booked_on", LocalDate.class),
                    Columns.money(row, "amount"),
                    Columns.money(row, "remaining"),
                    row.getString("details"),
                    BankLineView.Status.valueOf(row.getString("status")),
                    Match.NONE));

    private final JdbcClient jdbc;
    private final MatchingService matching;
    private final ChargeQueries dues;
    private final SettingsService settings;
    private final ExpectedPayments expected;

    BankLineQueries(
            JdbcClient jdbc,
            MatchingService matching,
            ChargeQueries dues,
            SettingsService settings,
            ExpectedPayments expected) {
        this.jdbc = jdbc;
        this.matching = matching;
        this.dues = dues;
        this.settings = settings;
        this.expected = expected;
    }

    /** Open lines come oldest first, the others newest first. */
    public Page<BankLineView> list(Actor actor, BankLineView.Status status, Paging paging) {
        actor.require(Role.TREASURER);
        boolean open = status == BankLineView.Status.OPEN;
        Page<BankLineView> page = having(status).page(open ? IN_ORDER : ListOrder.newestFirst("l.position"), paging);
        return open ? new Page<>(matched(actor, page.items()), page.next(), page.total()) : page;
    }

    public BankLineView get(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        return LINES.in(jdbc).where("l.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
    }

    /** All that a treasurer could pair a line with, the nearest in amount first. */
    public List<Candidate> candidatesFor(Actor actor, BankLineView line) {
        return candidates(actor, List.of(line)).stream()
                .filter(candidate ->
                        candidate.amount().unit().equals(line.amount().unit())
                                && candidate.amount().isPositive()
                                        == line.amount().isPositive())
                .sorted(Comparator.comparing(candidate ->
                        candidate.amount().minus(line.remaining()).abs().amount()))
                .toList();
    }

    /** Reconciling is one treasurer's work at a time: each step waits here for the one before. */
    void takeTurn(Actor actor) {
        actor.require(Role.TREASURER);
        takeTurn();
    }

    void takeTurn() {
        jdbc.sql("SELECT id FROM ledger_setting FOR UPDATE")
                .query(Integer.class)
                .single();
    }

    public long countOpen() {
        return having(BankLineView.Status.OPEN).count();
    }

    /** Lines on other pages compete for the same candidates, so the open lines of those weeks are matched together. */
    private List<BankLineView> matched(Actor actor, List<BankLineView> shown) {
        if (shown.isEmpty()) {
            return shown;
        }
        List<BankLineView> rivals = having(BankLineView.Status.OPEN)
                .with("first", earliest(shown))
                .with("last", latest(shown))
                .where("l.booked_on BETWEEN :first AND :last")
                .all(IN_ORDER);
        List<Match> matches = matching.match(
                rivals.stream()
                        .map(line -> new BankLine(line.date(), line.remaining(), line.details()))
                        .toList(),
                candidates(actor, rivals));
        Map<UUID, Match> byLine = IntStream.range(0, rivals.size())
                .boxed()
                .collect(Collectors.toMap(index -> rivals.get(index).id(), matches::get));
        return shown.stream()
                .map(line -> line.with(byLine.getOrDefault(line.id(), Match.NONE)))
                .toList();
    }

    /** A member's cash never went through the bank, so it explains no line. */
    private List<Candidate> candidates(Actor actor, List<BankLineView> lines) {
        if (lines.isEmpty()) {
            return List.of();
        }
        ZoneId zone = settings.current().timeZone();
        List<Candidate> candidates = new ArrayList<>(jdbc.sql("""
                        SELECT * FROM (
                            SELECT p.id, p.posted_at, p.booked_on, p.note, a.currency, a.decimals, COALESCE(o.name, a.name) AS name, a.owner_id,
                                   e.amount - COALESCE((SELECT SUM(m.amount) FROM bank_match m WHERE m.posting_id = p.id), 0) AS remaining
                            FROM posting p JOIN entry e ON e.posting_id = p.id JOIN account a ON a.id = e.account_id
                            LEFT JOIN person o ON o.id = a.owner_id
                            WHERE p.kind IN ('DEPOSIT', 'WITHDRAWAL') AND p.posted_at >= ? AND a.kind = 'ORDINARY'
                            AND (p.booked_on BETWEEN ? AND ? OR (p.booked_on IS NULL AND p.posted_at < ?))
                            AND (p.source IS NULL OR p.source <> 'CASH' OR a.owner_id IS NULL)
                            AND NOT EXISTS (SELECT 1 FROM posting undo WHERE undo.reverses_id = p.id)) cash
                        WHERE remaining <> 0 ORDER BY posted_at, id""")
                .params(
                        Columns.timestamp(settings.startOf(earliest(lines))),
                        earliest(lines),
                        latest(lines),
                        Columns.timestamp(settings.startOf(latest(lines).plusDays(1))))
                .query((row, number) -> new Candidate(
                        Candidate.Kind.RECORDED,
                        Columns.uuid(row, "id"),
                        requireNonNullElse(
                                row.getObject("booked_on", LocalDate.class),
                                LocalDate.ofInstant(Columns.instant(row, "posted_at"), zone)),
                        Columns.money(row, "remaining"),
                        row.getString("note"),
                        row.getString("name"),
                        row.getObject("owner_id") != null))
                .list());
        dues.owed(actor)
                .forEach(charge -> Optional.ofNullable(charge.payer())
                        .ifPresent(payer -> candidates.add(new Candidate(
                                Candidate.Kind.EXPECTED,
                                charge.id(),
                                charge.period(),
                                charge.outstanding(),
                                charge.reference(),
                                payer.name(),
                                true))));
        expected.all()
                .forEach(payment -> candidates.add(new Candidate(
                        Candidate.Kind.EXPECTED,
                        payment.id(),
                        LocalDate.ofInstant(payment.since(), zone),
                        payment.amount(),
                        payment.reference(),
                        payment.payer().name(),
                        true)));
        return candidates;
    }

    private Listing<BankLineView> having(BankLineView.Status status) {
        return LINES.in(jdbc).where(STATUS + " = :status", "status", status);
    }

    private static LocalDate earliest(List<BankLineView> lines) {
        return lines.stream()
                .map(BankLineView::date)
                .min(LocalDate::compareTo)
                .orElseThrow()
                .minusDays(MatchingService.FAR_DAYS);
    }

    private static LocalDate latest(List<BankLineView> lines) {
        return lines.stream()
                .map(BankLineView::date)
                .max(LocalDate::compareTo)
                .orElseThrow()
                .plusDays(MatchingService.FAR_DAYS);
    }
}
