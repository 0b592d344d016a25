package org.crewbook.ledger.domain.transfer;

import java.util.Optional;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.shared.Money;

/**
 * A transfer that someone wants to make. Its amount is always more than zero.
 *
 * @param exchange whether they accept that it is changed into another unit
 * @param feeShare for a payment towards a charge: its share of the one fee on the whole, in place of a fee of its own
 */
public record ProposedTransfer(
        Account from, Account to, Money amount, boolean exchange, Memo memo, Optional<Money> feeShare) {

    public ProposedTransfer(Account from, Account to, Money amount, boolean exchange, Memo memo) {
        this(from, to, amount, exchange, memo, Optional.empty());
    }

    public ProposedTransfer {
        amount.requirePositive("amount");
    }
}
