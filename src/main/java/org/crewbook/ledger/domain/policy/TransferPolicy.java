package org.crewbook.ledger.domain.policy;

import java.util.List;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;

/** One condition that a payment must meet. */
public interface TransferPolicy {

    List<Violation> check(Money amount, Outflow before);

    /** Every policy has its say, so a person hears all that is wrong at once. */
    static TransferPolicy allOf(List<TransferPolicy> policies) {
        return (amount, before) -> policies.stream()
                .flatMap(policy -> policy.check(amount, before).stream())
                .toList();
    }
}
