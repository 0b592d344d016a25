package org.crewbook.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The ledger has made a posting. It is published for each one, in its transaction.
 *
 * @param date the day on which it happened
 * @param tax what of a sale or its refund is tax
 * @param sides what it did to each account; they sum to zero in each unit
 */
public record MoneyPosted(
        UUID id,
        Cause cause,
        Via via,
        LocalDate date,
        String note,
        PersonId actor,
        @Nullable UUID reverses,
        BigDecimal tax,
        List<Side> sides,
        Filing filing) {

    /** What it was for. A reversal has the cause of what it undoes. */
    public enum Cause {
        GENERAL,
        DUES,
        CHARGE,
        SALE,
        REWARD,
        CLAIM
    }

    /** The way by which money came in or went out. Where nobody said, it is the bank. */
    public enum Via {
        BANK,
        CASH,
        CARD
    }

    /** Whose money a side is. What is in escrow is still its funder's. */
    public enum Holder {
        MEMBER,
        FUND,
        OUTSIDE,
        FEES,
        EXCHANGE
    }

    /** The change is positive for money in. */
    public record Side(Holder holder, @Nullable PersonId member, Money change) {}

    public Money changeOf(Holder holder, Unit unit) {
        return sides.stream()
                .filter(side -> side.holder() == holder && side.change().unit().equals(unit))
                .map(Side::change)
                .reduce(Money.zero(unit), Money::plus);
    }

    /** Whether it leaves what all members hold together, and what the organisation has in all, as they were in every unit. */
    public boolean isInternal() {
        return sides.stream()
                .map(side -> side.change().unit())
                .allMatch(unit -> changeOf(Holder.MEMBER, unit).isZero()
                        && changeOf(Holder.OUTSIDE, unit).isZero());
    }
}
