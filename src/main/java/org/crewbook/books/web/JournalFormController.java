package org.crewbook.books.web;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.ChartService;
import org.crewbook.books.application.EntryService;
import org.crewbook.books.application.report.JournalEntryView;
import org.crewbook.books.application.report.JournalQueries;
import org.crewbook.books.application.report.ReportQueries;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.Particulars;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** A general journal entry, for those who know debit and credit. It also corrects any entry. */
@Controller
@RequestMapping("/books/journal-entry")
@RequiresRole(Role.TREASURER)
class JournalFormController {

    private static final int FIRST_ROWS = 4;

    record JournalForm(
            @Nullable String date,
            @Nullable String text,
            @Nullable String party,
            @Nullable String activity,
            @Nullable Map<String, String> accounts,
            @Nullable Map<String, String> debits,
            @Nullable Map<String, String> credits,
            @Nullable String corrects) {

        int rows() {
            return Math.min(JournalEntry.MOST_LINES, accounts == null ? 0 : accounts.size());
        }
    }

    private final EntryService entries;
    private final JournalQueries journal;
    private final ChartService charts;
    private final BooksAccess access;
    private final ReportQueries reports;

    JournalFormController(
            EntryService entries,
            JournalQueries journal,
            ChartService charts,
            BooksAccess access,
            ReportQueries reports) {
        this.entries = entries;
        this.journal = journal;
        this.charts = charts;
        this.access = access;
        this.reports = reports;
    }

    @GetMapping
    ModelAndView form(Actor actor, JournalForm typed, PageContext context) {
        UUID corrects = Fields.uuidIfGiven("corrects", typed.corrects());
        JournalForm form =
                corrects == null || context.wasRefused() ? typed : filledFrom(journal.get(actor, corrects), context);
        return page(actor, form, Math.max(FIRST_ROWS, form.rows()), context);
    }

    @PostMapping(params = "do=more")
    ModelAndView more(Actor actor, JournalForm form, PageContext context) {
        return page(actor, form, Math.min(JournalEntry.MOST_LINES, form.rows() + FIRST_ROWS), context);
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "form")
    Redirect enter(Actor actor, JournalForm form, PageContext context) {
        Unit unit = access.toKeep(actor).unit();
        Particulars particulars = Particulars.typed(
                form.date(), form.text(), form.party(), form.activity(), UUID.randomUUID(), actor.id());
        List<EntryService.TypedLine> lines = new ArrayList<>();
        for (int row = 1; row <= form.rows(); row++) {
            Optional<Money> debit = amountIn(form.debits(), "debits", row, unit, context);
            Optional<Money> credit = amountIn(form.credits(), "credits", row, unit, context);
            if (debit.isPresent() || credit.isPresent()) {
                lines.add(new EntryService.TypedLine(
                        Fields.uuid(
                                "accounts[" + row + "]",
                                typedIn(form.accounts(), row).orElse(null)),
                        debit,
                        credit));
            }
        }
        UUID corrects = Fields.uuidIfGiven("corrects", form.corrects());
        return PaymentFormController.booked(journal.get(
                actor,
                corrects == null
                        ? entries.enter(actor, particulars, lines)
                        : entries.correct(actor, corrects, particulars, lines)));
    }

    private ModelAndView page(Actor actor, JournalForm form, int rows, PageContext context) {
        Collection<String> chosen =
                requireNonNullElse(form.accounts(), Map.<String, String>of()).values();
        Stream<Choice> accounts = charts.read(actor).accounts().stream()
                .filter(account -> chosen.contains(account.id().toString())
                        || (!account.archived() && (account.holdsMoney() || account.canBeCategory())))
                .map(account -> new Choice(account.id().toString(), account.label()));
        return new ModelAndView("books/journal-entry")
                .addObject(
                        "form",
                        context.form(form, Particulars.TEXT, Particulars.PARTY, Particulars.ACTIVITY)
                                .orElse("date", reports.day(null).toString()))
                .addObject(
                        "accounts",
                        Stream.concat(Stream.of(new Choice("", "")), accounts).toList())
                .addObject("activities", reports.activities(actor))
                .addObject("rows", IntStream.rangeClosed(1, rows).boxed().toList());
    }

    private static Optional<Money> amountIn(
            @Nullable Map<String, String> column, String name, int row, Unit unit, PageContext context) {
        String field = name + "[" + row + "]";
        return typedIn(column, row)
                .map(text -> context.amounts().read(field, text, unit).requireNotNegative(field));
    }

    private static Optional<String> typedIn(@Nullable Map<String, String> column, int row) {
        return Fields.given(column == null ? null : column.get(Integer.toString(row)));
    }

    private static JournalForm filledFrom(JournalEntryView entry, PageContext context) {
        Map<String, String> accounts = new LinkedHashMap<>();
        Map<String, String> debits = new LinkedHashMap<>();
        Map<String, String> credits = new LinkedHashMap<>();
        for (JournalEntryView.Line line : entry.lines()) {
            String row = Integer.toString(accounts.size() + 1);
            accounts.put(row, line.accountId().toString());
            (line.debit() == null ? credits : debits)
                    .put(row, context.editable(line.change().abs().amount()));
        }
        return new JournalForm(
                entry.date().toString(),
                entry.text(),
                entry.party(),
                entry.activity(),
                accounts,
                debits,
                credits,
                entry.id().toString());
    }
}
