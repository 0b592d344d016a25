package org.crewbook.ledger.domain.transfer;

import java.util.Optional;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Movement;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;

/**
 * What a transfer costs and brings.
 *
 * @param fee paid by the sender, on top
 * @param credited what arrives, in the destination's unit
 */
public record TransferTerms(Money amount, Money fee, Optional<Rate> rate, Money credited, boolean needsReview) {

    public Money cost() {
        return amount.plus(fee);
    }

    /** Nobody is held to a fee or a rate other than the one they were shown. */
    public void requireAsShown(Optional<Money> shownFee, Optional<Rate> shownRate) {
        if (!shownFee.orElse(fee).equals(fee) || (shownRate.isPresent() && !shownRate.equals(rate))) {
            throw Violation.of(LedgerRefusals.TERMS_CHANGED).refusal();
        }
    }

    Movement movement(Account from, Account to) {
        Movement movement = new Movement().into(AccountKind.FEES, from, fee);
        return rate.isEmpty()
                ? movement.between(from, to, amount)
                : movement.into(AccountKind.EXCHANGE, from, amount).outOf(AccountKind.EXCHANGE, to, credited);
    }
}
