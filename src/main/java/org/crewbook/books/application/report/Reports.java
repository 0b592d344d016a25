package org.crewbook.books.application.report;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.crewbook.books.domain.AccountType;
import org.crewbook.shared.Money;

/** The reports of the books. Each amount is positive on its account's natural side, unless it is a debit or a credit. */
public final class Reports {

    private Reports() {}

    /** Income and spending by category. The budget is that of the whole years which the period touches. */
    public record IncomeStatement(
            LocalDate from,
            LocalDate to,
            String activity,
            Money income,
            Money expenses,
            Money result,
            Sums budget,
            Sums previous,
            List<CategoryLine> lines) {

        public List<CategoryLine> linesOf(String type) {
            return lines.stream()
                    .filter(line -> line.type().name().equals(type))
                    .toList();
        }
    }

    /** Income, spending and what is left. */
    @Schema(name = "IncomeSums")
    public record Sums(Money income, Money expenses, Money result) {

        static Sums of(List<CategoryLine> lines, Function<CategoryLine, Money> column, Money nothing) {
            Function<AccountType, Money> sum = type -> lines.stream()
                    .filter(line -> line.type() == type)
                    .map(column)
                    .reduce(nothing, Money::plus);
            return new Sums(
                    sum.apply(AccountType.INCOME),
                    sum.apply(AccountType.EXPENSE),
                    sum.apply(AccountType.INCOME).minus(sum.apply(AccountType.EXPENSE)));
        }

        public boolean hasAny() {
            return !income.isZero() || !expenses.isZero();
        }
    }

    /** A category, against its budget and the same days a year before. */
    public record CategoryLine(
            UUID accountId, String code, String name, AccountType type, Money amount, Money budget, Money previous) {}

    /**
     * What the organisation has and owes at the end of a day.
     *
     * @param equity with the results of earlier years, and this year's so far
     * @param owedByMembers a note: charges count only once they are paid
     * @param inOtherUnits a note: what the ledger holds today that the books leave out
     */
    public record BalanceSheet(
            LocalDate on,
            Money assets,
            Money liabilities,
            Money equity,
            Money earlierResults,
            Money result,
            Money owedByMembers,
            List<Money> inOtherUnits,
            List<BalanceLine> lines) {

        public List<BalanceLine> linesOf(String type) {
            return lines.stream()
                    .filter(line -> line.type().name().equals(type))
                    .toList();
        }
    }

    /** An account's balance. */
    public record BalanceLine(UUID accountId, String code, String name, AccountType type, Money amount) {}

    /** Every account's debits and credits in a period. The two totals are equal. The results of earlier years are a balance like the lines'. */
    public record TrialBalance(
            LocalDate from, LocalDate to, Money debit, Money credit, Money earlierResults, List<TrialLine> lines) {}

    /** Its balances are positive for a debit. */
    public record TrialLine(
            UUID accountId, String code, String name, Money opening, Money debit, Money credit, Money closing) {}
}
