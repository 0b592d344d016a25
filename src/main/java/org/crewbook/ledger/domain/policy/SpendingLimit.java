package org.crewbook.ledger.domain.policy;

import java.util.List;
import org.crewbook.shared.Money;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;

/** A ceiling on what may leave an account at once, in a day or in a month. Reaching it exactly is allowed. */
record SpendingLimit(Span span, Money ceiling) implements TransferPolicy {

    enum Span {
        SINGLE,
        DAILY,
        MONTHLY
    }

    @Override
    public List<Violation> check(Money amount, Outflow before) {
        Money left = ceiling.minus(spentIn(before));
        if (!amount.exceeds(left)) {
            return List.of();
        }
        return List.of(Violation.of("TRANSFER.LIMIT_EXCEEDED")
                .about(Subject.AMOUNT)
                .with("limit", span.name())
                .with("ceiling", ceiling)
                .with("remaining", left.isPositive() ? left : Money.zero(left.unit())));
    }

    private Money spentIn(Outflow before) {
        return switch (span) {
            case SINGLE -> Money.zero(ceiling.unit());
            case DAILY -> before.today();
            case MONTHLY -> before.thisMonth();
        };
    }
}
