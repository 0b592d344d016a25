package org.crewbook.books.application;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Chart;
import org.crewbook.platform.language.Wording;

/** The short chart that the books open with, in the language of whoever opens them. */
final class StandardChart {

    private static final Map<String, AccountRole> WITH_A_ROLE = Map.ofEntries(
            Map.entry("1000", AccountRole.BANK),
            Map.entry("1100", AccountRole.CASH),
            Map.entry("1200", AccountRole.CARD),
            Map.entry("1300", AccountRole.OVERDRAWN_MEMBERS),
            Map.entry("2000", AccountRole.MEMBER_BALANCES),
            Map.entry("2100", AccountRole.TAX),
            Map.entry("2200", AccountRole.EXCHANGE),
            Map.entry("3000", AccountRole.OPENING),
            Map.entry("4000", AccountRole.DUES),
            Map.entry("4100", AccountRole.DONATIONS),
            Map.entry("4300", AccountRole.SALES),
            Map.entry("4500", AccountRole.TRANSFER_FEES),
            Map.entry("4900", AccountRole.UNCATEGORISED_INCOME),
            Map.entry("5500", AccountRole.REWARDS),
            Map.entry("5600", AccountRole.CARD_FEES),
            Map.entry("5900", AccountRole.UNCATEGORISED_EXPENSE));
    private static final List<String> INCOME = List.of("4200", "4400");
    private static final List<String> SPENDING = List.of("5000", "5100", "5200", "5300", "5400", "5700");

    private StandardChart() {}

    static Chart in(Wording wording) {
        UnaryOperator<String> name = code -> wording.text("books.standard." + code);
        return new Chart(Stream.of(
                        WITH_A_ROLE.entrySet().stream()
                                .map(account -> BookAccount.of(
                                        account.getKey(),
                                        name.apply(account.getKey()),
                                        account.getValue().type(),
                                        account.getValue())),
                        INCOME.stream().map(code -> BookAccount.of(code, name.apply(code), AccountType.INCOME, null)),
                        SPENDING.stream()
                                .map(code -> BookAccount.of(code, name.apply(code), AccountType.EXPENSE, null)))
                .flatMap(accounts -> accounts)
                .toList());
    }
}
