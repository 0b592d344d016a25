package org.crewbook.ledger.application.bank;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.ExpectedPayments;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.application.CashReversed;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.application.dues.IncomingPaymentService;
import org.crewbook.ledger.application.report.EntryView;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.ledger.domain.bank.Candidate;
import org.crewbook.ledger.domain.bank.Match;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.RequestFields;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer settles each bank line: confirms a match, records it as new, or sets it aside. */
@Service
@Transactional
public class ReconciliationService {

    private final BankLineQueries lines;
    private final AccountService accounts;
    private final IncomingPaymentService payments;
    private final JdbcClient jdbc;
    private final ExpectedPayments expected;
    private final OwnAccounts ownAccounts;

    ReconciliationService(
            BankLineQueries lines,
            AccountService accounts,
            IncomingPaymentService payments,
            JdbcClient jdbc,
            ExpectedPayments expected,
            OwnAccounts ownAccounts) {
        this.lines = lines;
        this.accounts = accounts;
        this.payments = payments;
        this.jdbc = jdbc;
        this.expected = expected;
        this.ownAccounts = ownAccounts;
    }

    /**
     * With a deposit or withdrawal, the two cover each other as far as the smaller goes, and the rest of the other stays
     * open. With an expected payment, the line is deposited to the payer, and pays the charge or order first; the rest settles what else they owe.
     */
    public BankLineView confirm(Actor actor, UUID id, UUID candidateId) {
        BankLineView line = openLine(actor, id);
        Candidate candidate = lines.candidatesFor(actor, line).stream()
                .filter(one -> one.id().equals(candidateId))
                .findFirst()
                .orElseThrow(() ->
                        Violation.of("BANK.NOT_A_CANDIDATE").at("candidateId").refusal());
        settle(actor, line, candidate);
        return lines.get(actor, id);
    }

    /** Confirms the full matches on one page of open lines, and returns how many there were. */
    public int confirmFull(Actor actor, Paging paging) {
        lines.takeTurn(actor);
        List<BankLineView> full = lines.list(actor, BankLineView.Status.OPEN, paging).items().stream()
                .filter(line -> line.match().quality() == Match.Quality.FULL)
                .toList();
        full.forEach(line -> settle(actor, line, requireNonNull(line.match().candidate())));
        return full.size();
    }

    /** Records what remains of the line as a deposit or a withdrawal. */
    public BankLineView record(Actor actor, UUID id, UUID accountId) {
        try {
            BankLineView line = openLine(actor, id);
            link(line, payments.record(actor, accountId, orderFor(line, "")).id(), line.remaining());
        } catch (Refusal refusal) {
            throw refusal.code().equals("ACCOUNT.NOT_FOUND")
                    ? LedgerRefusals.unknownAccount("accountId")
                    : RequestFields.renaming(refusal, Subject.AMOUNT, "accountId");
        }
        return lines.get(actor, id);
    }

    public BankLineView ignore(Actor actor, UUID id) {
        jdbc.sql("UPDATE bank_line SET ignored = TRUE WHERE id = ?")
                .param(openLine(actor, id).id())
                .update();
        return lines.get(actor, id);
    }

    /** Forgets how the line was settled. What was posted for it stays, and can be matched again. */
    public BankLineView reopen(Actor actor, UUID id) {
        lines.takeTurn(actor);
        jdbc.sql("UPDATE bank_line SET ignored = FALSE WHERE id = ?").param(id).update();
        jdbc.sql("DELETE FROM bank_match WHERE line_id = ?").param(id).update();
        return lines.get(actor, id);
    }

    /** A deposit that was reversed no longer accounts for its line. */
    @EventListener
    public void unmatch(CashReversed reversed) {
        lines.takeTurn();
        jdbc.sql("DELETE FROM bank_match WHERE posting_id = ?")
                .param(reversed.postingId())
                .update();
    }

    private BankLineView openLine(Actor actor, UUID id) {
        lines.takeTurn(actor);
        BankLineView line = lines.get(actor, id);
        if (line.status() != BankLineView.Status.OPEN) {
            throw Violation.of("BANK.ALREADY_SETTLED").refusal();
        }
        return line;
    }

    private void settle(Actor actor, BankLineView line, Candidate candidate) {
        if (candidate.kind() == Candidate.Kind.RECORDED) {
            link(
                    line,
                    candidate.id(),
                    line.remaining().abs().exceeds(candidate.amount().abs()) ? candidate.amount() : line.remaining());
        } else {
            EntryView deposit = expected.hold(candidate.id())
                    .map(order -> depositFor(actor, order, line))
                    .orElseGet(() -> payments.depositFor(actor, candidate.id(), orderFor(line, "")));
            link(line, deposit.id(), line.remaining());
        }
    }

    private EntryView depositFor(Actor actor, ExpectedPayments.Expected order, BankLineView line) {
        UUID account = ownAccounts.findOrOpen(order.payer().id(), order.amount().unit());
        EntryView deposit = accounts.record(actor, account, orderFor(line, order.reference() + " "));
        expected.arrived(actor, order.id(), account);
        if (line.remaining().exceeds(order.amount())) {
            payments.settleRest(actor, account, deposit, line.remaining().minus(order.amount()));
        }
        return deposit;
    }

    private static CashOrder orderFor(BankLineView line, String noteStart) {
        CashMovement movement = line.remaining().isPositive() ? CashMovement.DEPOSIT : CashMovement.WITHDRAWAL;
        return new CashOrder(
                movement,
                line.remaining().abs(),
                Memo.NOTE.shorten(noteStart + line.date() + " " + line.details()),
                MoneySource.BANK,
                line.date());
    }

    private void link(BankLineView line, UUID postingId, Money amount) {
        if (jdbc.sql("UPDATE bank_match SET amount = amount + ? WHERE line_id = ? AND posting_id = ?")
                        .params(amount.amount(), line.id(), postingId)
                        .update()
                == 0) {
            jdbc.sql("INSERT INTO bank_match (line_id, posting_id, amount) VALUES (?, ?, ?)")
                    .params(line.id(), postingId, amount.amount())
                    .update();
        }
    }
}
