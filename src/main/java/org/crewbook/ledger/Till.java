package org.crewbook.ledger;

import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.ledger.domain.Accounts;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.Cashier;
import org.crewbook.ledger.domain.Checkout;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.people.PeopleDirectory;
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
@Transactional(propagation = Propagation.MANDATORY)
public class Till {
    private static final String NAME = "Store";

    private final Accounts accounts;
    private final OwnAccounts ownAccounts;
    private final Checkout checkout;
    private final JdbcClient jdbc;
    private final Clock clock;
    private final Cashier cashier;
    private final PeopleDirectory people;

    Till(
            Accounts accounts,
            OwnAccounts ownAccounts,
            Checkout checkout,
            JdbcClient jdbc,
            Clock clock,
            Cashier cashier,
            PeopleDirectory people) {
        this.accounts = accounts;
        this.ownAccounts = ownAccounts;
        this.checkout = checkout;
        this.jdbc = jdbc;
        this.clock = clock;
        this.cashier = cashier;
        this.people = people;
    }

    /** With no account named, the customer's fullest in that unit pays. Returns the one that did. */
    public UUID charge(Actor actor, PersonId customer, Optional<UUID> accountId, Money amount, String note) {
        UUID fromId = accountId
                .or(() -> ownAccounts.find(customer, amount.unit()))
                .orElseThrow(() -> Violation.of("CHARGE.NO_ACCOUNT")
                        .with("currency", amount.unit().code())
                        .refusal());
        AccountPair both = AccountPair.lock(accounts, fromId, accountFor(amount.unit()));
        MoneyAccess.require(actor, both.from().owner());
        checkout.move(PostingKind.PURCHASE, both.from(), both.to(), amount, memo(actor.id(), note));
        return fromId;
    }

    /** For money that has just arrived, which a refusal must not roll back. Returns whether the account could pay. */
    public boolean tryToCharge(PersonId by, UUID accountId, Money amount, String note) {
        AccountPair both = AccountPair.lock(accounts, accountId, accountFor(amount.unit()));
        boolean possible = checkout.obstacles(both.from(), both.to(), amount).isEmpty();
        if (possible) {
            checkout.move(PostingKind.PURCHASE, both.from(), both.to(), amount, memo(by, note));
        }
        return possible;
    }

    /** Records a customer's bank transfer, and returns the account of theirs that it went into. */
    public UUID deposit(Actor actor, PersonId customer, Money amount, String note) {
        actor.require(Role.TREASURER);
        Account account =
                accounts.lock(ownAccounts.findOrOpen(customer, amount.unit())).orElseThrow();
        cashier.record(CashMovement.DEPOSIT, account, amount, memo(actor.id(), note));
        return account.id();
    }

    /** Refuses a top-up that could not be credited now. Returns the account's name. */
    public String requireCanTopUp(Actor actor, UUID accountId, Money amount) {
        Account account = accounts.find(accountId).orElseThrow(LedgerRefusals::accountNotFound);
        MoneyAccess.require(actor, account.owner());
        cashier.check(CashMovement.DEPOSIT, account, amount);
        return account.name();
    }

    /**
     * Credits what was paid by card, and returns where: to the account named, unless that has been closed; else to the
     * payer's own; and if the payer has been removed, to the store's.
     */
    public UUID takeIn(PersonId payer, Optional<UUID> accountId, Money amount, String note) {
        Account account = accountId
                .flatMap(accounts::lock)
                .filter(named -> named.status() != AccountStatus.CLOSED)
                .or(() -> accounts.lock(
                        people.isPresent(payer)
                                ? ownAccounts.findOrOpen(payer, amount.unit())
                                : accountFor(amount.unit())))
                .orElseThrow();
        cashier.takeIn(account, amount, memo(payer, note));
        return account.id();
    }

    /** The caller has decided that the money is owed back. */
    public void payBack(Actor actor, UUID accountId, Money amount, String note) {
        AccountPair both = AccountPair.lock(accounts, accountFor(amount.unit()), accountId);
        checkout.move(PostingKind.REFUND, both.from(), both.to(), amount, memo(actor.id(), note));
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
