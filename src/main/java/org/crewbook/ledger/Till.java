package org.crewbook.ledger;

import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.MoneyAccess;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.Accounts;
import org.crewbook.ledger.domain.Checkout;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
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

    Till(Accounts accounts, OwnAccounts ownAccounts, Checkout checkout, JdbcClient jdbc, Clock clock) {
        this.accounts = accounts;
        this.ownAccounts = ownAccounts;
        this.checkout = checkout;
        this.jdbc = jdbc;
        this.clock = clock;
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
        checkout.move(PostingKind.PURCHASE, both.from(), both.to(), amount, Memo.of(actor, clock.instant(), note));
        return fromId;
    }

    /** The caller has decided that the money is owed back. */
    public void payBack(Actor actor, UUID accountId, Money amount, String note) {
        AccountPair both = AccountPair.lock(accounts, accountFor(amount.unit()), accountId);
        checkout.move(PostingKind.REFUND, both.from(), both.to(), amount, Memo.of(actor, clock.instant(), note));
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
