package org.crewbook.ledger.application.bank;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.ExpectedPayments;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.domain.bank.Candidate;
import org.crewbook.ledger.domain.bank.MatchingService;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What the books have that a bank line could be. */
@Component
class CandidateQueries {

    private static final String POSTINGS = """
            SELECT p.id, p.posted_at, p.booked_on, p.note, a.currency, a.decimals, COALESCE(o.name, a.name) AS name, a.owner_id,
                   e.amount - COALESCE((SELECT SUM(m.amount) FROM bank_match m WHERE m.posting_id = p.id), 0) AS remaining
            FROM posting p LEFT JOIN entry e ON e.posting_id = p.id LEFT JOIN account a ON a.id = e.account_id
            LEFT JOIN person o ON o.id = a.owner_id
            WHERE a.kind = 'ORDINARY' AND\s""";

    /** A member's cash never went through the bank, and with books, a fund's reaches it by a move. A deposit that the bank itself took back did. */
    private static final String THROUGH_THE_BANK = """
            p.kind IN ('DEPOSIT', 'WITHDRAWAL') AND p.posted_at >= :start
            AND (p.booked_on BETWEEN :first AND :last OR (p.booked_on IS NULL AND p.posted_at < :end))
            AND (p.source IS NULL OR p.source = 'BANK' OR (p.source = 'CASH' AND a.owner_id IS NULL AND NOT :booksAreOpen))
            AND NOT EXISTS (SELECT 1 FROM posting undo WHERE undo.reverses_id = p.id
                            AND NOT EXISTS (SELECT 1 FROM bank_booking b WHERE b.posting_id = undo.id))""";

    private final JdbcClient jdbc;
    private final ChargeQueries dues;
    private final SettingsService settings;
    private final ExpectedPayments expected;
    private final Bookkeeping books;
    private final LineLinks links;

    CandidateQueries(
            JdbcClient jdbc,
            ChargeQueries dues,
            SettingsService settings,
            ExpectedPayments expected,
            Bookkeeping books,
            LineLinks links) {
        this.books = books;
        this.links = links;
        this.jdbc = jdbc;
        this.dues = dues;
        this.settings = settings;
        this.expected = expected;
    }

    /** For lines from the first day to the last. */
    List<Candidate> between(Actor actor, LocalDate first, LocalDate last) {
        return Stream.of(
                        recorded("", first, last, Map.of()),
                        ofBooks(books.bankEntriesBetween(
                                first.minusDays(MatchingService.FAR_DAYS), last.plusDays(MatchingService.FAR_DAYS))),
                        dues.owed(actor).stream()
                                .flatMap(CandidateQueries::ofCharge)
                                .toList(),
                        orders())
                .flatMap(List::stream)
                .toList();
    }

    /** What was booked from the line before it was reopened, however long ago. */
    List<Candidate> bookedFrom(BankLineView line) {
        List<UUID> loose = line.bookings().stream()
                .filter(BankLineView.Booking::loose)
                .map(BankLineView.Booking::postingId)
                .toList();
        return loose.isEmpty()
                ? List.of()
                : Stream.concat(
                                read(jdbc.sql(POSTINGS + "p.id IN (:ids)").param("ids", loose)).stream(),
                                ofBooks(books.bankEntries(loose)).stream())
                        .toList();
    }

    /** One that could explain what is left of the line, as it stands now. */
    Optional<Candidate> find(BankLineView line, UUID id) {
        return bookedFrom(line).stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .or(() -> recorded(" AND p.id = :id", line.date(), line.date(), Map.of("id", id)).stream()
                        .findFirst())
                .or(() -> ofBooks(books.bankEntries(List.of(id))).stream().findFirst())
                .or(() -> owed(id))
                .filter(candidate -> candidate.couldExplain(line.remaining()));
    }

    /** A charge or an order, if anything of it is still to come. */
    Optional<Candidate> owed(UUID id) {
        return dues.findOwed(id).stream()
                .flatMap(CandidateQueries::ofCharge)
                .findFirst()
                .or(() ->
                        orders().stream().filter(order -> order.id().equals(id)).findFirst());
    }

    private List<Candidate> recorded(String more, LocalDate first, LocalDate last, Map<String, Object> parameters) {
        LocalDate from = first.minusDays(MatchingService.FAR_DAYS);
        LocalDate to = last.plusDays(MatchingService.FAR_DAYS);
        return read(jdbc.sql(POSTINGS + THROUGH_THE_BANK + more)
                .params(parameters)
                .param("booksAreOpen", books.firstDay().isPresent())
                .param("first", from)
                .param("last", to)
                .param("start", Columns.timestamp(settings.startOf(from)))
                .param("end", Columns.timestamp(settings.startOf(to.plusDays(1)))));
    }

    private List<Candidate> read(JdbcClient.StatementSpec postings) {
        ZoneId zone = settings.current().timeZone();
        List<Candidate> open = new ArrayList<>();
        postings.query(row -> {
            Money remaining = Columns.money(row, "remaining");
            if (!remaining.isZero()) {
                LocalDate day = row.getObject("booked_on", LocalDate.class);
                UUID owner = row.getObject("owner_id", UUID.class);
                open.add(new Candidate(
                        Candidate.Kind.RECORDED,
                        Columns.uuid(row, "id"),
                        day == null ? LocalDate.ofInstant(Columns.instant(row, "posted_at"), zone) : day,
                        remaining,
                        row.getString("note"),
                        row.getString("name"),
                        owner != null,
                        owner == null ? null : new PersonId(owner)));
            }
        });
        open.sort(Comparator.comparing(Candidate::id));
        return open;
    }

    private List<Candidate> ofBooks(List<Bookkeeping.BankEntry> entries) {
        return entries.stream()
                .map(entry -> new Candidate(
                        Candidate.Kind.RECORDED,
                        entry.id(),
                        entry.date(),
                        entry.change()
                                .minus(links.pairedWith(
                                        entry.id(), entry.change().unit())),
                        entry.text(),
                        entry.place(),
                        false,
                        null))
                .filter(candidate -> !candidate.amount().isZero())
                .toList();
    }

    private List<Candidate> orders() {
        ZoneId zone = settings.current().timeZone();
        return expected.all().stream()
                .map(order -> Candidate.expected(
                        order.id(),
                        LocalDate.ofInstant(order.since(), zone),
                        order.amount(),
                        order.reference(),
                        order.payer()))
                .toList();
    }

    private static Stream<Candidate> ofCharge(ChargeView charge) {
        return Stream.ofNullable(charge.payer())
                .map(payer -> Candidate.expected(
                        charge.id(), charge.period(), charge.outstanding(), charge.reference(), payer));
    }
}
