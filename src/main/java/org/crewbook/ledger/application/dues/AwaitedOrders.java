package org.crewbook.ledger.application.dues;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.ledger.ExpectedPayments;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.domain.Account;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.References;
import org.springframework.stereotype.Component;

/** What the store still waits for from a member, which comes before their dues. */
@Component
class AwaitedOrders {

    private final ExpectedPayments expected;

    AwaitedOrders(ExpectedPayments expected) {
        this.expected = expected;
    }

    /** The payer's order whose reference a deposit quotes. Orders are locked before charges and accounts, so this comes first. */
    Optional<ExpectedPayments.Expected> holdQuoted(CashOrder deposit, Optional<PersonId> payer) {
        Set<String> quoted = References.candidatesIn(requireNonNullElse(deposit.note(), ""));
        if (quoted.isEmpty() || payer.isEmpty()) {
            return Optional.empty();
        }
        return expected.all().stream()
                .filter(order ->
                        quoted.contains(order.reference()) && order.payer().id().equals(payer.get()))
                .filter(order -> order.amount().unit().equals(deposit.amount().unit()))
                .findFirst()
                .flatMap(order -> expected.hold(order.id()));
    }

    Optional<ExpectedPayments.Expected> hold(UUID id) {
        return expected.hold(id);
    }

    /** Pays the order if the deposit completes it. Returns what the deposit brought beyond it. */
    Money pay(Actor treasurer, ExpectedPayments.Expected order, UUID accountId, Money deposited) {
        expected.arrived(treasurer, order.id(), accountId);
        return deposited.beyond(order.amount());
    }

    /** The account's own money, without what is held for review or has come for an order. */
    Money freeIn(Account account) {
        Money own = account.available().minus(account.creditLimit());
        PersonId owner = account.owner();
        return owner == null ? own : own.minus(expected.earmarkedBy(owner, account.unit()));
    }
}
