package org.crewbook.ledger.domain.transfer;

import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.shared.Money;

/**
 * A transfer that someone wants to make. Its amount is always more than zero.
 *
 * @param exchange whether they accept that it is changed into another unit
 */
public record ProposedTransfer(Account from, Account to, Money amount, boolean exchange, Memo memo) {

    public ProposedTransfer {
        amount.requirePositive("amount");
    }
}
