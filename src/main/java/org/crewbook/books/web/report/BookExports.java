package org.crewbook.books.web.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crewbook.books.application.ChartService;
import org.crewbook.books.application.ReceiptService;
import org.crewbook.books.application.report.AccountLedgerQueries;
import org.crewbook.books.application.report.HledgerJournal;
import org.crewbook.books.application.report.JournalEntryView;
import org.crewbook.books.application.report.JournalQueries;
import org.crewbook.books.application.report.ReportPeriod;
import org.crewbook.books.application.report.ReportQueries;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.sheets.SheetWriter;
import org.springframework.stereotype.Component;
import org.springframework.util.StreamUtils;

/** The files that both a page and the API hand out. */
@Component
class BookExports {

    static final String SHEET = "/exports/books/{name}";

    private static final Pattern NAMES =
            Pattern.compile("(income-statement|balance-sheet|trial-balance|ledger|journal|chart)\\.(csv|xlsx)");

    private final ReportQueries reports;
    private final JournalQueries journal;
    private final AccountLedgerQueries ledgers;
    private final HledgerJournal hledger;
    private final ChartService charts;
    private final ReceiptService receipts;

    BookExports(
            ReportQueries reports,
            JournalQueries journal,
            AccountLedgerQueries ledgers,
            HledgerJournal hledger,
            ChartService charts,
            ReceiptService receipts) {
        this.reports = reports;
        this.journal = journal;
        this.ledgers = ledgers;
        this.hledger = hledger;
        this.charts = charts;
        this.receipts = receipts;
    }

    void hledger(Actor reader, HttpServletResponse response) throws IOException {
        charts.read(reader);
        hledger.write(
                reader,
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(
                        Downloads.begin(response, "books.journal", "text/plain;charset=UTF-8"), UTF_8))));
    }

    /** Whatever could be refused is read before anything is sent. */
    void sheet(Actor reader, String name, ReportRequest asked, Wording wording, HttpServletResponse response)
            throws IOException {
        if (!NAMES.matcher(name).matches()) {
            throw Refusal.notFound();
        }
        ReportPeriod period = reports.period(reader, asked.from(), asked.to());
        if (name.startsWith("journal")) {
            Iterable<List<JournalEntryView>> pages =
                    Page.all(Paging.MOST, paging -> journal.list(reader, asked.filter(), paging.uncounted()));
            try (SheetWriter sheet = SheetWriter.download(response, name)) {
                writeJournal(pages, sheet, wording);
            }
        } else if (name.startsWith("ledger")) {
            writeLedger(reader, name, asked, period, wording, response);
        } else {
            List<Object[]> rows = new ReportSheets(wording)
                    .rowsOf(
                            switch (name.substring(0, name.indexOf('.'))) {
                                case "income-statement" -> reports.incomeStatement(reader, period, asked.activity());
                                case "balance-sheet" -> reports.balanceSheet(reader, reports.day(asked.on()));
                                case "trial-balance" -> reports.trialBalance(reader, period);
                                default -> charts.read(reader);
                            });
            try (SheetWriter sheet = SheetWriter.download(response, name)) {
                for (Object[] row : rows) {
                    sheet.row(row);
                }
            }
        }
    }

    /** The journal of the period as a sheet, the whole of it for hledger, and each receipt under the number of its entry. */
    void archive(Actor reader, ReportRequest asked, Wording wording, HttpServletResponse response) throws IOException {
        JournalQueries.Filter period = new JournalQueries.Filter(asked.from(), asked.to(), null, null);
        Iterable<List<JournalEntryView>> pages =
                Page.all(Paging.MOST, paging -> journal.list(reader, period, paging.uncounted()));
        try (ZipOutputStream zip = new ZipOutputStream(Downloads.begin(response, "books.zip", "application/zip"))) {
            zip.putNextEntry(new ZipEntry("journal.csv"));
            try (SheetWriter sheet = SheetWriter.csv(StreamUtils.nonClosing(zip))) {
                writeJournal(pages, sheet, wording);
            }
            zip.putNextEntry(new ZipEntry("books.journal"));
            hledger.write(reader, new PrintWriter(new BufferedWriter(new OutputStreamWriter(zip, UTF_8))));
            Set<UUID> written = new HashSet<>();
            for (List<JournalEntryView> page : pages) {
                for (JournalEntryView entry : page) {
                    int count = 0;
                    for (ReceiptService.Receipt receipt :
                            entry.receipts() > 0 && entry.reverses() == null && written.add(entry.dossier())
                                    ? receipts.in(entry.dossier())
                                    : List.<ReceiptService.Receipt>of()) {
                        zip.putNextEntry(new ZipEntry("receipts/" + entry.number() + "-" + ++count + " "
                                + receipt.name().replaceAll("[:*?\"<>|]", "_")));
                        receipts.copy(receipt, zip);
                    }
                }
            }
        }
    }

    private static void writeJournal(Iterable<List<JournalEntryView>> pages, SheetWriter sheet, Wording wording)
            throws IOException {
        sheet.row(Stream.of(
                        "books.entry",
                        "field.date",
                        "field.text",
                        "field.party",
                        "field.activity",
                        "field.code",
                        "field.name",
                        "books.debit",
                        "books.credit")
                .map(wording::text)
                .toArray());
        for (List<JournalEntryView> page : pages) {
            for (JournalEntryView entry : page) {
                for (JournalEntryView.Line line : entry.lines()) {
                    sheet.row(
                            entry.number(),
                            entry.date(),
                            entry.text(),
                            entry.party(),
                            entry.activity(),
                            line.code(),
                            line.name(),
                            Objects.<Object>requireNonNullElse(line.debit(), ""),
                            Objects.<Object>requireNonNullElse(line.credit(), ""));
                }
            }
        }
    }

    private void writeLedger(
            Actor reader,
            String name,
            ReportRequest asked,
            ReportPeriod period,
            Wording wording,
            HttpServletResponse response)
            throws IOException {
        UUID account = Fields.uuid("accountId", asked.accountId());
        Iterable<List<AccountLedgerQueries.LedgerLine>> pages = Page.all(
                Paging.MOST,
                paging -> ledgers.of(reader, account, period, asked.activity(), paging)
                        .page());
        try (SheetWriter sheet = SheetWriter.download(response, name)) {
            sheet.row(Stream.of(
                            "books.entry", "field.date", "field.text", "field.party", "field.amount", "account.balance")
                    .map(wording::text)
                    .toArray());
            for (List<AccountLedgerQueries.LedgerLine> page : pages) {
                for (AccountLedgerQueries.LedgerLine line : page) {
                    sheet.row(line.number(), line.date(), line.text(), line.party(), line.amount(), line.balance());
                }
            }
        }
    }
}
