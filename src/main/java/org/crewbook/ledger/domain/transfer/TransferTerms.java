package org.crewbook.ledger.domain.transfer;

import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountKind;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Movement;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.shared.Money;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;

/**
 * What a transfer costs and brings.
 *
 * @param fee paid by the sender, on top
 * @param credited what arrives, in the destination's unit
 * @param fund the organisation's account that pays what arrives, where the rate names one
 * @param intake the one that gets what is paid in, where the rate the other way names one
 */
public record TransferTerms(
        Money amount,
        Money fee,
        Optional<Rate> rate,
        Money credited,
        boolean needsReview,
        Optional<Account> fund,
        Optional<Account> intake) {

    public Money cost() {
        return amount.plus(fee);
    }

    /** Nobody is held to a fee or a rate other than the one they were shown. */
    public void requireAsShown(Optional<Money> shownFee, Optional<Rate> shownRate) {
        if (!shownFee.orElse(fee).equals(fee) || (shownRate.isPresent() && !shownRate.equals(rate))) {
            throw Violation.of(LedgerRefusals.TERMS_CHANGED).refusal();
        }
    }

    /** The refusal does not give the fund's balance away. */
    List<Violation> obstaclesAtTheFund(Account to) {
        return fund
                .filter(payer -> payer.id().equals(to.id())
                        || !payer.obstaclesToPaying(credited, Subject.PAYEE).isEmpty()
                        || !payer.shortfallFor(credited).isEmpty())
                .map(payer -> Violation.of("RATE.FUND_CANNOT_PAY")
                        .about(Subject.AMOUNT)
                        .with("account", payer.name())
                        .with("amount", credited))
                .or(() -> intake.flatMap(taker -> taker.obstaclesToReceiving(amount.unit(), Subject.AMOUNT).stream()
                        .findFirst()))
                .stream()
                .toList();
    }

    Movement movement(Account from, Account to) {
        Movement movement = new Movement().into(AccountKind.FEES, from, fee);
        if (rate.isEmpty()) {
            return movement.between(from, to, amount);
        }
        intake.ifPresentOrElse(
                taker -> movement.between(from, taker, amount),
                () -> movement.into(AccountKind.EXCHANGE, from, amount));
        return fund.map(payer -> movement.between(payer, to, credited))
                .orElseGet(() -> movement.outOf(AccountKind.EXCHANGE, to, credited));
    }
}
