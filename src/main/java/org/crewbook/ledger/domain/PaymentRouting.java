package org.crewbook.ledger.domain;

import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;

/** Decides whose account gets money that cannot be turned away, when the account that it was meant for may be gone. It opens one if need be. */
@DomainService
public class PaymentRouting {

    private final PersonalAccounts personalAccounts;

    public PaymentRouting(PersonalAccounts personalAccounts) {
        this.personalAccounts = personalAccounts;
    }

    /** The account named, unless that has been closed; else the payer's own; and if the payer has been removed, the store's. */
    public UUID forCardPayment(Optional<Account> named, PersonId payer, Unit unit, Supplier<UUID> store) {
        return named.filter(account -> account.status() != AccountStatus.CLOSED)
                .map(Account::id)
                .or(() -> personalAccounts.forPaymentTo(payer, unit))
                .orElseGet(store);
    }

    /** Another account of its owner's. If there can be none, the closed one stays, and will refuse the refund. */
    public UUID forRefundToClosed(Account closed) {
        return Optional.ofNullable(closed.owner())
                .flatMap(owner -> personalAccounts.forPaymentTo(owner, closed.unit()))
                .orElse(closed.id());
    }
}
