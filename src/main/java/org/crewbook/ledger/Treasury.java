package org.crewbook.ledger;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.application.transfer.OversightService;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.ledger.domain.Purchasing;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Moves the organisation's own money for the books, which write their entry when they hear of the posting. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Treasury {

    private record Posted(PostingKind kind, UUID accountId, Money change) {}

    private final AccountService cash;
    private final AccountRepository accounts;
    private final OwnAccounts ownAccounts;
    private final Purchasing purchasing;
    private final OversightService oversight;
    private final LedgerFigures figures;
    private final JdbcClient jdbc;
    private final Clock clock;

    Treasury(
            AccountService cash,
            AccountRepository accounts,
            OwnAccounts ownAccounts,
            Purchasing purchasing,
            OversightService oversight,
            LedgerFigures figures,
            JdbcClient jdbc,
            Clock clock) {
        this.cash = cash;
        this.accounts = accounts;
        this.ownAccounts = ownAccounts;
        this.purchasing = purchasing;
        this.oversight = oversight;
        this.figures = figures;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The fund that was chosen, or else the usual one. An organisation that has none gets one of that name. */
    public UUID fund(Actor actor, @Nullable UUID chosen, Unit unit, String nameIfNew) {
        if (chosen != null) {
            return figures.funds(unit).stream()
                    .map(Bookkeeping.Option::id)
                    .filter(chosen::equals)
                    .findFirst()
                    .orElseThrow(() -> LedgerRefusals.unknownAccount("fundId"));
        }
        return usualFund(unit).orElseGet(() -> {
            // Two first entries must not open one each.
            jdbc.sql("SELECT id FROM ledger_setting FOR UPDATE")
                    .query(Integer.class)
                    .single();
            return usualFund(unit)
                    .orElseGet(() -> cash.open(actor, new AccountDetails(nameIfNew, unit, null))
                            .id());
        });
    }

    /** Records what has really come in or gone out, even if that overdraws the fund. Returns the posting's id. */
    public UUID record(Actor actor, UUID fundId, Money change, MoneyPosted.Via via, LocalDate date, String note) {
        return cash.recordSilently(
                        actor,
                        fundId,
                        CashOrder.changing(change, note, MoneySource.valueOf(via.name()), date, Filing.FACT))
                .id();
    }

    /** Pays a member back into their balance. Two treasurers have seen it, so it has no fee, limit or review. */
    public UUID reimburse(Actor actor, UUID fundId, PersonId member, Money amount, String note) {
        actor.require(Role.TREASURER);
        AccountPair both = AccountPair.lock(accounts, fundId, ownAccounts.findOrOpen(member, amount.unit()));
        return purchasing
                .move(
                        PostingKind.CLAIM,
                        both.from(),
                        both.to(),
                        amount,
                        new Memo(actor.id(), clock.instant(), Memo.NOTE.shorten(note)))
                .id();
    }

    /** A sale, a reward or a card payment is undone where it was made, since more than money hangs on it. */
    public void reverse(Actor actor, UUID postingId, LocalDate day, Filing filing) {
        actor.require(Role.TREASURER);
        List<Posted> sides = sidesOf(postingId);
        switch (sides.get(0).kind()) {
            case DEPOSIT, WITHDRAWAL -> cash.reverse(actor, sides.get(0).accountId(), postingId, day, filing);
            case TRANSFER ->
                oversight.reverse(
                        actor,
                        jdbc.sql("SELECT id FROM transfer WHERE posting_id = ?")
                                .param(postingId)
                                .query(UUID.class)
                                .single(),
                        Charge.Afterwards.OWED,
                        day,
                        filing);
            case CLAIM -> {
                AccountPair both = AccountPair.lock(
                        accounts, sides.get(0).accountId(), sides.get(1).accountId());
                purchasing.undo(
                        postingId,
                        both.from(),
                        both.to(),
                        sides.get(1).change(),
                        Memo.of(actor, clock.instant(), null).on(day));
            }
            default -> throw Violation.of("BOOKS.REVERSE_AT_SOURCE").refusal();
        }
    }

    /** The account that a deposit went into, or a withdrawal came out of. */
    @Transactional(readOnly = true)
    public UUID accountOf(UUID postingId) {
        return sidesOf(postingId).get(0).accountId();
    }

    private Optional<UUID> usualFund(Unit unit) {
        return figures.funds(unit).stream().map(Bookkeeping.Option::id).findFirst();
    }

    /** The payer's first. */
    private List<Posted> sidesOf(UUID postingId) {
        return jdbc.sql("""
                        SELECT p.kind, e.account_id, e.amount, a.currency, a.decimals
                        FROM posting p JOIN entry e ON e.posting_id = p.id JOIN account a ON a.id = e.account_id
                        WHERE p.id = ? AND a.kind = 'ORDINARY' ORDER BY e.amount""")
                .param(postingId)
                .query((row, number) -> new Posted(
                        PostingKind.valueOf(row.getString("kind")),
                        Columns.uuid(row, "account_id"),
                        Columns.money(row, "amount")))
                .list();
    }
}
