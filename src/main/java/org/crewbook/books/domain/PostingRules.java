package org.crewbook.books.domain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;

/**
 * Says what a posting of the ledger is in the books. What came from outside is at a place, what members hold is owed
 * to them, and whatever is left of the two is the organisation's income or spending.
 */
final class PostingRules {

    private final Chart chart;
    private final MoneyPosted posted;
    private final Money cameIn;
    private final Money toMembers;
    private final Unit unit;

    PostingRules(Books books, Chart chart, MoneyPosted posted) {
        this.chart = chart;
        this.posted = posted;
        this.unit = books.unit();
        this.cameIn = posted.changeOf(MoneyPosted.Holder.OUTSIDE, unit).negated();
        this.toMembers = posted.changeOf(MoneyPosted.Holder.MEMBER, unit);
    }

    /** Money between members, between funds, or in another unit is none of the books' business. */
    boolean booksNothing() {
        return cameIn.isZero() && toMembers.isZero();
    }

    boolean isTheFundsOwn() {
        return toMembers.isZero();
    }

    EntryKind kind() {
        if (posted.cause() != MoneyPosted.Cause.GENERAL) {
            return EntryKind.valueOf(posted.cause().name());
        }
        if (!isTheFundsOwn()) {
            return cameIn.isZero() ? EntryKind.TRANSFER : EntryKind.MEMBER_BALANCE;
        }
        return isIncome(cameIn) ? EntryKind.MONEY_IN : EntryKind.MONEY_OUT;
    }

    /** The category is that which the sale was booked to, for a refund. */
    List<JournalLine> lines(Optional<UUID> category) {
        Money gained = cameIn.minus(toMembers);
        Money fee = membersFee();
        Money tax = posted.cause() == MoneyPosted.Cause.SALE
                ? new Money(gained.isPositive() ? posted.tax() : posted.tax().negate(), unit)
                : Money.zero(unit);
        Money rest = gained.minus(fee).minus(tax);
        return withoutZeros(
                JournalLine.debit(place(), cameIn),
                JournalLine.credit(chart.of(AccountRole.MEMBER_BALANCES), toMembers),
                JournalLine.credit(
                        category.or(() -> Optional.ofNullable(posted.filing().categoryId()))
                                .flatMap(chart::find)
                                .orElseGet(() -> categoryFor(gained)),
                        rest),
                JournalLine.credit(chart.of(AccountRole.TRANSFER_FEES), fee),
                JournalLine.credit(chart.of(AccountRole.TAX), tax));
    }

    /** The opening balances have its money already, so only what members held then was wrong. */
    List<JournalLine> beforeTheFirstDay() {
        return withoutZeros(
                JournalLine.debit(chart.of(AccountRole.OPENING), toMembers),
                JournalLine.credit(chart.of(AccountRole.MEMBER_BALANCES), toMembers));
    }

    private BookAccount place() {
        UUID bankAccount = posted.filing().bankAccountId();
        return Optional.ofNullable(posted.filing().placeId())
                .flatMap(chart::find)
                .or(() -> Optional.ofNullable(bankAccount).flatMap(id -> chart.placeOf(id, "")))
                .orElseGet(() -> chart.of(AccountRole.valueOf(posted.via().name())));
    }

    private BookAccount categoryFor(Money gained) {
        if (!posted.changeOf(MoneyPosted.Holder.EXCHANGE, unit).isZero()) {
            return chart.of(AccountRole.EXCHANGE);
        }
        return switch (posted.cause()) {
            case DUES -> chart.of(AccountRole.DUES);
            case CHARGE -> chart.of(AccountRole.CHARGES);
            case SALE -> chart.of(AccountRole.SALES);
            case REWARD -> chart.of(AccountRole.REWARDS);
            case CLAIM, GENERAL -> chart.uncategorised(isIncome(gained));
        };
    }

    /** A fee that a fund pays only moves the organisation's own money. */
    private Money membersFee() {
        Money fee = posted.changeOf(MoneyPosted.Holder.FEES, unit);
        boolean theirs = posted.sides().stream()
                .anyMatch(side -> side.holder() == MoneyPosted.Holder.MEMBER
                        && side.change().unit().equals(unit)
                        && side.change().isPositive() != fee.isPositive());
        return theirs ? fee : Money.zero(unit);
    }

    /** Taking income back is less income, not spending. */
    private boolean isIncome(Money gained) {
        return gained.isPositive() == (posted.reverses() == null);
    }

    private static List<JournalLine> withoutZeros(JournalLine... lines) {
        return Arrays.stream(lines).filter(line -> !line.amount().isZero()).toList();
    }
}
