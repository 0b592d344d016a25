package org.crewbook.ledger;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.application.dues.DebtSettlement;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.Cashier;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.ledger.domain.PaymentRouting;
import org.crewbook.ledger.domain.Posting;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.ledger.domain.Purchasing;
import org.crewbook.ledger.domain.dues.Arrival;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Takes payment for what another module sells, into an account of the organisation that it opens for each unit. */
@Service
public class Till {
    private static final String NAME = "Store";

    private final AccountRepository accounts;
    private final OwnAccounts ownAccounts;
    private final Purchasing purchasing;
    private final JdbcClient jdbc;
    private final Clock clock;
    private final Cashier cashier;
    private final PaymentRouting routing;
    private final DebtSettlement debts;

    Till(
            AccountRepository accounts,
            OwnAccounts ownAccounts,
            Purchasing purchasing,
            JdbcClient jdbc,
            Clock clock,
            Cashier cashier,
            PaymentRouting routing,
            DebtSettlement debts) {
        this.debts = debts;
        this.accounts = accounts;
        this.ownAccounts = ownAccounts;
        this.purchasing = purchasing;
        this.jdbc = jdbc;
        this.clock = clock;
        this.cashier = cashier;
        this.routing = routing;
    }

    /** With no account named, the customer's fullest in that unit pays. Returns the one that did. */
    @Transactional(propagation = Propagation.MANDATORY)
    public UUID charge(Actor actor, PersonId customer, Optional<UUID> accountId, Money amount, Money tax, String note) {
        UUID fromId = accountId
                .or(() -> ownAccounts.findToPayFrom(customer, amount.unit()))
                .orElseThrow(() -> Violation.of("CHARGE.NO_ACCOUNT")
                        .with("currency", amount.unit().code())
                        .refusal());
        AccountPair both = AccountPair.lock(accounts, fromId, accountFor(amount.unit()));
        MoneyAccess.require(actor, both.from().owner());
        purchasing.move(
                PostingKind.PURCHASE,
                both.from(),
                both.to(),
                amount,
                memo(actor.id(), note).withTax(tax));
        return fromId;
    }

    /** For a sale with no tax in it. */
    @Transactional(propagation = Propagation.MANDATORY)
    public UUID charge(Actor actor, PersonId customer, Optional<UUID> accountId, Money amount, String note) {
        return charge(actor, customer, accountId, amount, Money.zero(amount.unit()), note);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public boolean tryToCharge(PersonId by, UUID accountId, Money amount, String note) {
        return tryToCharge(by, accountId, amount, Money.zero(amount.unit()), note);
    }

    /** For money that has just arrived, which a refusal must not roll back. Returns whether the account could pay. */
    @Transactional(propagation = Propagation.MANDATORY)
    public boolean tryToCharge(PersonId by, UUID accountId, Money amount, Money tax, String note) {
        AccountPair both = AccountPair.lock(accounts, accountId, accountFor(amount.unit()));
        boolean possible = purchasing.obstacles(both.from(), both.to(), amount).isEmpty();
        if (possible) {
            purchasing.move(
                    PostingKind.PURCHASE,
                    both.from(),
                    both.to(),
                    amount,
                    memo(by, note).withTax(tax));
        }
        return possible;
    }

    /** A sale for cash, or with a negative amount its refund. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void takeCash(Actor treasurer, Money change, Money tax, String note) {
        treasurer.require(Role.TREASURER);
        cashier.sell(
                accounts.lock(accountFor(change.unit())).orElseThrow(),
                change,
                memo(treasurer.id(), note).withTax(tax));
    }

    /** Records a customer's bank transfer, and returns the account of theirs that it went into. */
    @Transactional(propagation = Propagation.MANDATORY)
    public UUID deposit(Actor actor, PersonId customer, Money amount, String note) {
        actor.require(Role.TREASURER);
        Account account =
                accounts.lock(ownAccounts.findOrOpen(customer, amount.unit())).orElseThrow();
        cashier.record(
                CashMovement.DEPOSIT, account, amount, memo(actor.id(), note).via(MoneySource.BANK));
        return account.id();
    }

    /** What has been deposited into a customer's accounts with the reference in its note, and not reversed. */
    public Money depositedWith(String reference, PersonId customer, Unit unit) {
        return new Money(
                jdbc.sql("""
                        SELECT COALESCE(SUM(e.amount), 0) FROM account a JOIN entry e ON e.account_id = a.id JOIN posting p ON p.id = e.posting_id
                        WHERE a.owner_id = ? AND a.currency = ? AND p.kind = 'DEPOSIT' AND UPPER(REPLACE(REPLACE(p.note, '-', ''), ' ', '')) LIKE ?
                        AND NOT EXISTS (SELECT 1 FROM posting undo WHERE undo.reverses_id = p.id)""")
                        .params(customer.value(), unit.code(), "%" + reference.replace("-", "") + "%")
                        .query(BigDecimal.class)
                        .single(),
                unit);
    }

    /** Refuses a top-up that could not be credited now. Returns the account's name. */
    public String requireCanTopUp(Actor actor, UUID accountId, Money amount) {
        Account account = accounts.find(accountId).orElseThrow(LedgerRefusals::accountNotFound);
        MoneyAccess.require(actor, account.owner());
        cashier.check(CashMovement.DEPOSIT, account, amount);
        return account.name();
    }

    /** Credits what was paid by card, and returns the account that {@link PaymentRouting} chose for it. */
    @Transactional(propagation = Propagation.MANDATORY)
    public UUID takeIn(PersonId payer, Optional<UUID> accountId, Money amount, String note) {
        Account account = accountForCard(payer, accountId, amount.unit());
        cashier.takeIn(account, amount, memo(payer, note));
        return account.id();
    }

    /**
     * Credits a card payment that is for no order. It pays the charge, if it is for one, and then whatever else the account's
     * owner owes. Returns the account if all of it stays there, of which the caller is to tell the payer.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public Optional<UUID> takeInAndSettle(
            PersonId payer, Optional<UUID> accountId, Optional<UUID> chargeId, Money amount, String note) {
        List<Charge> owed = debts.lockOwed(chargeId, Optional.of(payer));
        Optional<UUID> own = owed.stream()
                .filter(charge -> chargeId.equals(Optional.of(charge.id())))
                .findFirst()
                .flatMap(Charge::fromId);
        Account account = accountForCard(payer, accountId.or(() -> own), amount.unit());
        Posting deposit = cashier.takeIn(account, amount, memo(payer, note));
        boolean spent = debts.settle(owed, account, amount, new Arrival(payer, deposit.id(), null));
        return spent ? Optional.empty() : Optional.of(account.id());
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void payBack(Actor actor, UUID accountId, Money amount, String note) {
        payBack(actor, accountId, amount, Money.zero(amount.unit()), note);
    }

    /** The caller has decided that the money is owed back. If the account has been closed, another of its owner's takes it. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void payBack(Actor actor, UUID accountId, Money amount, Money tax, String note) {
        UUID toId = accounts.findByIdAndStatus(accountId, AccountStatus.CLOSED)
                .map(routing::forRefundToClosed)
                .orElse(accountId);
        AccountPair both = AccountPair.lock(accounts, accountFor(amount.unit()), toId);
        if (!actor.managesMoney() && !both.from().shortfallFor(amount).isEmpty()) {
            // The usual refusal would tell a member the store's balance.
            throw Violation.of("ORDER.STORE_CANNOT_REFUND").refusal();
        }
        purchasing.move(
                PostingKind.REFUND,
                both.from(),
                both.to(),
                amount,
                memo(actor.id(), note).withTax(tax));
    }

    private Account accountForCard(PersonId payer, Optional<UUID> accountId, Unit unit) {
        return accounts.lock(
                        routing.forCardPayment(accountId.flatMap(accounts::lock), payer, unit, () -> accountFor(unit)))
                .orElseThrow();
    }

    private Memo memo(PersonId by, String note) {
        return new Memo(by, clock.instant(), Memo.NOTE.shorten(note));
    }

    private UUID accountFor(Unit unit) {
        return find(unit).orElseGet(() -> {
            // Two first sales must not open one each.
            jdbc.sql("SELECT id FROM ledger_setting FOR UPDATE")
                    .query(Integer.class)
                    .single();
            return find(unit).orElseGet(() -> open(unit));
        });
    }

    private Optional<UUID> find(Unit unit) {
        return jdbc.sql("SELECT account_id FROM till WHERE currency = ?")
                .param(unit.code())
                .query(UUID.class)
                .optional();
    }

    private UUID open(Unit unit) {
        UUID id = accounts.save(Account.open(new AccountDetails(NAME, unit, null)))
                .id();
        accounts.flush();
        jdbc.sql("INSERT INTO till (currency, account_id) VALUES (?, ?)")
                .params(unit.code(), id)
                .update();
        return id;
    }
}
