package org.crewbook.books.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookkeeperTest {

    private static final Unit EURO = Unit.currency("currency", "EUR");
    private static final PersonId MINA = PersonId.random();
    private static final LocalDate DAY = LocalDate.of(2027, 5, 1);

    private final Books books =
            new Books(EURO, new FinancialYears(LocalDate.of(2026, 7, 1), Set.of()), MINA, Instant.EPOCH);
    private final Chart chart = new Chart(Arrays.stream(AccountRole.values())
            .map(role -> BookAccount.of(role.name(), role.name(), role.type(), role))
            .toList());
    private final Bookkeeper bookkeeper = new Bookkeeper(null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GENERAL | 0 | MEMBER 10, OUTSIDE -10            | BANK 10.00, MEMBER_BALANCES -10.00
            GENERAL | 0 | FUND -10, OUTSIDE 10              | BANK -10.00, UNCATEGORISED_EXPENSE 10.00
            DUES    | 0 | MEMBER -11, FUND 10, FEES 1       | MEMBER_BALANCES 11.00, DUES -10.00, TRANSFER_FEES -1.00
            SALE    | 2 | MEMBER -12, FUND 12               | MEMBER_BALANCES 12.00, SALES -10.00, TAX -2.00
            REWARD  | 0 | FUND -10, MEMBER 10               | MEMBER_BALANCES -10.00, REWARDS 10.00
            GENERAL | 0 | FUND -11, MEMBER 10, FEES 1       | MEMBER_BALANCES -10.00, UNCATEGORISED_EXPENSE 10.00
            GENERAL | 0 | MEMBER -11, MEMBER 10, FEES 1     | MEMBER_BALANCES 1.00, TRANSFER_FEES -1.00
            GENERAL | 0 | MEMBER -10, EXCHANGE 10           | MEMBER_BALANCES 10.00, EXCHANGE -10.00
            GENERAL | 0 | MEMBER -10, MEMBER 10             | ''
            GENERAL | 0 | FUND -11, FUND 10, FEES 1         | ''
            """)
    void booksAPostingByWhoseMoneyItMoved(MoneyPosted.Cause cause, BigDecimal tax, String sides, String lines) {
        MoneyPosted posted = new MoneyPosted(
                UUID.randomUUID(),
                cause,
                MoneyPosted.Via.BANK,
                DAY,
                "",
                MINA,
                null,
                tax,
                Arrays.stream(sides.split(", "))
                        .map(side -> side.split(" ", -1))
                        .map(side -> new MoneyPosted.Side(
                                MoneyPosted.Holder.valueOf(side[0]), null, Money.parse("amount", side[1], EURO)))
                        .toList(),
                Filing.NONE);

        assertThat(bookkeeper.linesOf(books, chart, posted).stream()
                        .map(line -> chart.get(line.accountId()).code() + " "
                                + line.amount().amount())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(lines);
    }

    @Test
    void aYearIsNamedForTheOneItStartsInAndAClosedOnePassesItsDaysOn() {
        FinancialYears years = books.closing(2026, DAY).years();

        assertThat(years.labelOf(years.yearOf(DAY))).isEqualTo("2026/27");
        assertThat(years.firstOpenDayFrom(DAY)).isEqualTo("2027-07-01");
        assertRefused(() -> books.closing(2027, DAY), "BOOKS.YEAR_NOT_BEGUN");
    }

    @Test
    void theChartKeepsItsCodesUniqueAndItsRolesFilled() {
        ChartOfAccountsService accounts = new ChartOfAccountsService(null);

        assertRefused(
                () -> accounts.save(chart, BookAccount.of("dues", "Again", AccountType.INCOME, null)),
                "BOOKS.CODE_TAKEN");
        assertRefused(() -> accounts.save(chart, chart.of(AccountRole.DUES).withRole(null)), "BOOKS.ROLE_NEEDED");
        assertRefused(
                () -> accounts.save(
                        chart, BookAccount.of("9", "Mine", AccountType.LIABILITY, AccountRole.MEMBER_BALANCES)),
                "BOOKS.CONTROL_ACCOUNT");
    }
}
