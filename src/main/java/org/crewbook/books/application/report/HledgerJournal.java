package org.crewbook.books.application.report;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.ChartRepository;
import org.crewbook.ledger.LedgerFigures;
import org.crewbook.platform.database.Snapshot;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.sheets.HledgerText;
import org.springframework.stereotype.Service;

/** The books as an hledger journal, from one moment, with the accounts' types declared so that its reports give our totals. */
@Service
public class HledgerJournal {

    private final BooksAccess access;
    private final ChartRepository charts;
    private final JournalQueries journal;
    private final LedgerFigures ledger;

    HledgerJournal(BooksAccess access, ChartRepository charts, JournalQueries journal, LedgerFigures ledger) {
        this.access = access;
        this.charts = charts;
        this.journal = journal;
        this.ledger = ledger;
    }

    @Snapshot
    public void write(Actor reader, PrintWriter out) {
        Books books = access.toRead(reader);
        Chart chart = charts.read();
        out.print("commodity 1000." + "0".repeat(books.unit().decimals()) + " " + HledgerText.commodity(books.unit())
                + "\n");
        chart.accounts()
                .forEach(account ->
                        out.print("account " + nameOf(account) + "  ; type: " + letterOf(account.type()) + "\n"));
        journal.forEach(reader, JournalQueries.Filter.ALL, entry -> {
            out.print("\n" + entry.date() + " (" + entry.number() + ") "
                    + (entry.party().isEmpty() ? "" : HledgerText.plain(entry.party()) + " | ")
                    + HledgerText.plain(entry.text())
                    + (entry.activity().isEmpty()
                            ? ""
                            : "  ; activity: "
                                    + HledgerText.plain(entry.activity()).replace(',', ' '))
                    + "\n");
            entry.lines().forEach(line -> out.print(lineOf(line.account(), line.change())));
        });
        writeOverdrafts(books, chart, out);
        out.flush();
    }

    /** They are no entries. They show overdrawn members as an asset, as our balance sheet does. */
    private void writeOverdrafts(Books books, Chart chart, PrintWriter out) {
        Money before = books.nothing();
        for (Map.Entry<LocalDate, Money> day :
                ledger.overdrawnByDay(books.unit()).entrySet()) {
            Money change = day.getValue().minus(before);
            out.print("\n" + Collections.max(List.of(day.getKey(), books.years().firstDay())) + " overdrawn members\n"
                    + lineOf(chart.of(AccountRole.OVERDRAWN_MEMBERS), change)
                    + lineOf(chart.of(AccountRole.MEMBER_BALANCES), change.negated()));
            before = day.getValue();
        }
    }

    private static char letterOf(AccountType type) {
        return switch (type) {
            case INCOME -> 'R';
            case EXPENSE -> 'X';
            case ASSET, LIABILITY, EQUITY -> type.name().charAt(0);
        };
    }

    private static String lineOf(BookAccount account, Money change) {
        return "    " + nameOf(account) + "  " + change.amount().toPlainString() + " "
                + HledgerText.commodity(change.unit()) + "\n";
    }

    private static String nameOf(BookAccount account) {
        String top = switch (account.type()) {
            case ASSET -> "assets";
            case LIABILITY -> "liabilities";
            case EQUITY -> "equity";
            case INCOME -> "revenues";
            case EXPENSE -> "expenses";
        };
        return top + ":" + HledgerText.plain(account.label());
    }
}
