package org.crewbook.books.application;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartOfAccountsService;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.LedgerFigures;
import org.springframework.stereotype.Component;

/** Gives each bank account its place in the chart. */
@Component
class BankPlaces {

    private final ChartRepository charts;
    private final ChartOfAccountsService chartOfAccounts;
    private final LedgerFigures ledger;

    BankPlaces(ChartRepository charts, ChartOfAccountsService chartOfAccounts, LedgerFigures ledger) {
        this.charts = charts;
        this.chartOfAccounts = chartOfAccounts;
        this.ledger = ledger;
    }

    /** The one that {@link #link} would give it, if that is there. */
    Optional<BookAccount> find(Books books, UUID bankAccountId) {
        return nameOf(books, bankAccountId).flatMap(name -> charts.read().placeOf(bankAccountId, name));
    }

    /** Where every bank of the chart is another's, it gets a new one. One in another currency has none. */
    Optional<BookAccount> link(Books books, UUID bankAccountId) {
        Chart chart = charts.read();
        BookAccount usual = chart.of(AccountRole.BANK);
        return nameOf(books, bankAccountId).map(name -> {
            BookAccount place = chart.placeOf(bankAccountId, name)
                    .orElseGet(() -> BookAccount.of(
                            chart.codeAfter(usual),
                            name.isEmpty() ? usual.name() : BookAccount.NAME.shorten(name),
                            AccountType.ASSET,
                            AccountRole.BANK));
            return place.bankAccountId() == null ? chartOfAccounts.save(chart, place.linkedTo(bankAccountId)) : place;
        });
    }

    private Optional<String> nameOf(Books books, UUID bankAccountId) {
        return ledger.bankAccounts(books.unit()).stream()
                .filter(account -> account.id().equals(bankAccountId))
                .map(Bookkeeping.Option::name)
                .findFirst();
    }
}
