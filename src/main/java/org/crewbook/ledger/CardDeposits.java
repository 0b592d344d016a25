package org.crewbook.ledger;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.DepositReversing;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.Cashier;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Takes back a card payment that {@link Till#takeIn} credited, and that turns out never to have been money. */
@Service
public class CardDeposits {

    private record Deposit(UUID postingId, UUID accountId) {}

    private final AccountRepository accounts;
    private final Cashier cashier;
    private final Notifier notifier;
    private final JdbcClient jdbc;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    CardDeposits(
            AccountRepository accounts,
            Cashier cashier,
            Notifier notifier,
            JdbcClient jdbc,
            Clock clock,
            ApplicationEventPublisher events) {
        this.events = events;
        this.accounts = accounts;
        this.cashier = cashier;
        this.notifier = notifier;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Reverses such a payment with the first of the notes that one has: into the account, if one went there, else the oldest. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void reverse(Actor actor, PersonId payer, Optional<UUID> accountId, Money amount, List<String> notes) {
        actor.require(Role.TREASURER);
        List<Deposit> alike = notes.stream()
                .distinct()
                .flatMap(note -> find(payer, amount, note).stream())
                .toList();
        Deposit deposit = alike.stream()
                .filter(found -> accountId.equals(Optional.of(found.accountId())))
                .findFirst()
                .or(() -> alike.stream().findFirst())
                .orElseThrow(Refusal::notFound);
        events.publishEvent(new DepositReversing(deposit.postingId(), actor));
        Account account = accounts.lock(deposit.accountId()).orElseThrow();
        cashier.reverse(
                deposit.postingId(),
                account,
                amount,
                new Memo(actor.id(), clock.instant(), Memo.NOTE.shorten(notes.get(0))));
        notifier.tellOther(
                actor,
                account.owner(),
                NotificationKind.MONEY_LEFT,
                account.name(),
                "/accounts/" + account.id(),
                amount);
    }

    private List<Deposit> find(PersonId payer, Money amount, String note) {
        return jdbc.sql("""
                SELECT e.posting_id, e.account_id
                FROM posting p JOIN entry e ON e.posting_id = p.id JOIN account a ON a.id = e.account_id
                WHERE p.kind = 'CARD_PAYMENT' AND p.actor_id = ? AND p.note = ? AND e.amount = ? AND a.currency = ?
                  AND NOT EXISTS (SELECT 1 FROM posting undo WHERE undo.reverses_id = p.id)
                ORDER BY e.id""")
                .params(
                        payer.value(),
                        Memo.NOTE.shorten(note),
                        amount.amount(),
                        amount.unit().code())
                .query(Deposit.class)
                .list();
    }
}
