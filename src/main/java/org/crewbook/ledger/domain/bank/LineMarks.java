package org.crewbook.ledger.domain.bank;

import java.util.regex.Pattern;
import org.crewbook.shared.Money;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * What a bank says of a line besides its date, amount and text. A text that it did not give is empty.
 *
 * @param account the number of the account that the statement is for
 * @param id the bank's own id for the payment
 * @param balance the account's balance after it
 * @param party the number of the other side's account
 * @param returnReason only for a payment that came back: the bank's code for why, which may be empty
 * @param batchTotal for one payment of several that were booked together, the sum that was booked
 */
public record LineMarks(
        String account,
        String id,
        @Nullable Money balance,
        String party,
        @Nullable String returnReason,
        @Nullable Money batchTotal) {

    private static final TextRule ID = TextRule.line("id", 0, 80);
    private static final TextRule REASON = TextRule.line("reason", 0, 40);
    private static final Pattern NO_ID = Pattern.compile("[0\\W]*|NONREF|NOTPROVIDED|N/?A", Pattern.CASE_INSENSITIVE);
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    public static final LineMarks NONE = new LineMarks("", "", null, "", null, null);

    public LineMarks ofAccount(String number) {
        return new LineMarks(AccountNumbers.compact(number), id, balance, party, returnReason, batchTotal);
    }

    public LineMarks withId(String written) {
        String given = NO_ID.matcher(written).matches()
                ? ""
                : ID.shorten(CONTROL.matcher(written).replaceAll(""));
        return new LineMarks(account, given, balance, party, returnReason, batchTotal);
    }

    public LineMarks withBalance(@Nullable Money after) {
        return new LineMarks(account, id, after, party, returnReason, batchTotal);
    }

    public LineMarks withParty(String number) {
        return new LineMarks(account, id, balance, AccountNumbers.compact(number), returnReason, batchTotal);
    }

    public LineMarks returnedFor(String reason) {
        return new LineMarks(
                account,
                id,
                balance,
                party,
                REASON.shorten(CONTROL.matcher(reason).replaceAll("")),
                batchTotal);
    }

    public LineMarks inBatchOf(Money total) {
        return new LineMarks(account, id, balance, party, returnReason, total);
    }

    boolean agreeWith(LineMarks other) {
        if (id.isEmpty() || other.id.isEmpty()) {
            return balance != null && balance.equals(other.balance);
        }
        return id.equals(other.id);
    }

    /** An id counts before a balance, which changes if the bank puts a day's lines in another order. */
    boolean differFrom(LineMarks other) {
        boolean comparable = (!id.isEmpty() && !other.id.isEmpty()) || (balance != null && other.balance != null);
        return comparable && !agreeWith(other);
    }
}
