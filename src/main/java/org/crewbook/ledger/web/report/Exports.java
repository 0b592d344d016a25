package org.crewbook.ledger.web.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.ledger.application.report.EntryView;
import org.crewbook.ledger.application.report.Journal;
import org.crewbook.ledger.application.report.StatementQueries;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.sheets.SheetWriter;
import org.springframework.stereotype.Component;

/** The files that both a page and the API hand out. */
@Component
class Exports {

    private final StatementQueries statements;
    private final Journal journal;

    Exports(StatementQueries statements, Journal journal) {
        this.statements = statements;
        this.journal = journal;
    }

    void journal(Actor actor, HttpServletResponse response) throws IOException {
        OutputStream out = Downloads.begin(response, "crewbook.journal", "text/plain;charset=UTF-8");
        journal.write(actor, new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8))));
    }

    /** Read a page at a time, so a long one takes no more memory than a short one. */
    void statement(StatementQueries.Period period, String ending, Wording wording, HttpServletResponse response)
            throws IOException {
        AccountLabels labels = new AccountLabels(wording);
        try (SheetWriter sheet =
                SheetWriter.download(response, "statement-" + period.from() + "-" + period.to() + ending)) {
            sheet.row(Stream.of(
                            "field.date",
                            "statement.kind",
                            "statement.reference",
                            "account.one",
                            "field.note",
                            "field.amount",
                            "transfer.fee",
                            "account.balance",
                            "field.currency")
                    .map(wording::text)
                    .toArray());
            for (List<EntryView> page : Page.all(Paging.MOST, paging -> statements.linesOf(period, paging))) {
                for (EntryView entry : page) {
                    String counterpart = Optional.ofNullable(entry.counterpart())
                            .map(labels::of)
                            .orElse("");
                    sheet.row(
                            requireNonNullElse(entry.bookedOn(), wording.dayOf(entry.createdAt())),
                            wording.text("posting." + entry.kind()),
                            requireNonNullElse(entry.reference(), ""),
                            counterpart,
                            entry.note(),
                            entry.amount(),
                            entry.fee(),
                            entry.balance(),
                            period.account().currency());
                }
            }
        }
    }
}
