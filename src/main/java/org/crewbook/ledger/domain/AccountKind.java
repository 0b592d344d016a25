package org.crewbook.ledger.domain;

import org.crewbook.ledger.MoneyPosted;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/** What an account is for. All but the ordinary are built in, one per unit, and are locked in this order. */
public enum AccountKind {
    /** Holds a person's or the organisation's money. */
    ORDINARY,
    /** Stands for the world beyond the books: deposits come from it and withdrawals go to it. */
    OUTSIDE,
    /** Collects the fees of transfers. */
    FEES,
    /** Holds rewards until they are paid or returned. */
    ESCROW,
    /** Takes in one unit and gives out another, so that each balances by itself. */
    EXCHANGE;

    /** The owner is the account's, or for escrow that of the account which the money came from. */
    public MoneyPosted.Side sideOf(@Nullable PersonId owner, Money change) {
        MoneyPosted.Holder own = owner == null ? MoneyPosted.Holder.FUND : MoneyPosted.Holder.MEMBER;
        return new MoneyPosted.Side(
                this == ORDINARY || this == ESCROW ? own : MoneyPosted.Holder.valueOf(name()), owner, change);
    }
}
