package org.crewbook.ledger.application.bank;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.domain.bank.MatchingService;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.shared.References;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A payment of dues that the bank has taken back is owed again. What the bank charged for that stays open on the line. */
@Service
public class ReturnService {

    /** A direct debit can come back for this long. */
    private static final Period LONGEST = Period.ofMonths(13);

    private static final int MOST_OFFERED = 5;

    /** A deposit that paid charges, and that a line may be the return of. */
    @Schema(name = "ReturnablePayment")
    public record Returnable(
            UUID depositId, UUID accountId, LocalDate date, Money amount, String name, String reference) {}

    private record Paid(Returnable payment, String party) {}

    private final JdbcClient jdbc;
    private final BankLineQueries lines;
    private final ReconciliationService reconciliation;
    private final AccountService accounts;
    private final LineLinks links;

    ReturnService(
            JdbcClient jdbc,
            BankLineQueries lines,
            ReconciliationService reconciliation,
            AccountService accounts,
            LineLinks links) {
        this.jdbc = jdbc;
        this.lines = lines;
        this.reconciliation = reconciliation;
        this.accounts = accounts;
        this.links = links;
    }

    /** Those whose reference the line quotes. Where the bank calls it a return, the payer's account or name is enough. */
    public List<Returnable> offeredFor(Actor actor, BankLineView line) {
        actor.require(Role.TREASURER);
        if (line.status() != BankLineView.Status.OPEN || line.remaining().isPositive() || line.hasLooseBooking()) {
            return List.of();
        }
        Set<String> quoted = References.candidatesIn(line.details());
        String text = Folding.of(line.details());
        Predicate<Paid> byReference = paid -> quoted.contains(paid.payment().reference());
        Predicate<Paid> byPayer = paid -> line.returnReason() != null
                && ((!line.party().isEmpty() && line.party().equals(paid.party()))
                        || Arrays.stream(Folding.of(paid.payment().name()).split(" "))
                                .allMatch(text::contains));
        Set<UUID> offered = new HashSet<>();
        List<Paid> paid = paidBefore(line);
        return Stream.concat(paid.stream().filter(byReference), paid.stream().filter(byPayer))
                .map(Paid::payment)
                .filter(payment -> offered.add(payment.depositId()))
                .limit(MOST_OFFERED)
                .toList();
    }

    @Transactional
    public BankLineView oweAgain(Actor actor, UUID lineId, UUID depositId) {
        BankLineView line = reconciliation.unbookedLine(actor, lineId);
        Returnable payment = paidBefore(line).stream()
                .map(Paid::payment)
                .filter(one -> one.depositId().equals(depositId))
                .findFirst()
                .orElseThrow(() ->
                        Violation.of("BANK.NOT_A_CANDIDATE").at("depositId").refusal());
        links.book(
                lineId,
                accounts.takeBack(
                        actor,
                        payment.accountId(),
                        depositId,
                        line.date(),
                        Filing.ofBankLine(line.bankAccountId(), null)));
        return lines.get(actor, lineId);
    }

    /** The latest first. */
    private List<Paid> paidBefore(BankLineView line) {
        return jdbc.sql("""
                        SELECT p.id, p.booked_on, e.account_id, e.amount, c.currency, c.decimals, c.reference, o.name,
                               (SELECT MAX(l.party) FROM bank_match k JOIN bank_line l ON l.id = k.line_id WHERE k.posting_id = p.id) AS party
                        FROM charge_payment m LEFT JOIN charge c ON c.id = m.charge_id LEFT JOIN posting p ON p.id = m.deposit_id
                        LEFT JOIN entry e ON e.posting_id = p.id LEFT JOIN person o ON o.id = c.person_id
                        WHERE p.kind = 'DEPOSIT' AND (p.source IS NULL OR p.source = 'BANK') AND p.booked_on BETWEEN ? AND ?
                          AND c.currency = ? AND e.amount > 0 AND e.amount <= ? AND o.id IS NOT NULL
                        ORDER BY p.booked_on DESC, p.id""")
                .params(
                        line.date().minus(LONGEST),
                        line.date().plusDays(MatchingService.FAR_DAYS),
                        line.amount().unit().code(),
                        line.remaining().negated().amount())
                .query((row, number) -> new Paid(
                        new Returnable(
                                Columns.uuid(row, "id"),
                                Columns.uuid(row, "account_id"),
                                row.getObject("booked_on", LocalDate.class),
                                Columns.money(row, "amount"),
                                row.getString("name"),
                                row.getString("reference")),
                        requireNonNullElse(row.getString("party"), "")))
                .list();
    }
}
