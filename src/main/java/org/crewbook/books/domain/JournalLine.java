package org.crewbook.books.domain;

import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What an entry does to one account.
 *
 * @param amount positive for a debit, negative for a credit
 * @param matchId what a bank's line can be paired with, for a line at a bank that no posting stands behind
 */
public record JournalLine(
        UUID accountId, Money amount, @Nullable UUID matchId) {

    public static JournalLine debit(BookAccount account, Money amount) {
        return new JournalLine(account.id(), amount, null);
    }

    public static JournalLine credit(BookAccount account, Money amount) {
        return debit(account, amount.negated());
    }

    static Money sum(Stream<JournalLine> lines, Unit unit) {
        return lines.map(JournalLine::amount).reduce(Money.zero(unit), Money::plus);
    }
}
