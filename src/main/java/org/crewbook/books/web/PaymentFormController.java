package org.crewbook.books.web;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.ChartService;
import org.crewbook.books.application.EntryService;
import org.crewbook.books.application.Payment;
import org.crewbook.books.application.PaymentService;
import org.crewbook.books.application.report.JournalEntryView;
import org.crewbook.books.application.report.JournalQueries;
import org.crewbook.books.application.report.ReportQueries;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.Particulars;
import org.crewbook.ledger.LedgerFigures;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** The forms of daily work: money in, money out, and a move. The first two also correct such an entry. */
@Controller
@RequestMapping("/books")
@RequiresRole(Role.TREASURER)
class PaymentFormController {

    private static final String PAYMENT = "/{direction:in|out}";
    private static final int SPARE_PARTS = 3;

    record PaymentForm(
            @Nullable String amount,
            @Nullable String date,
            @Nullable String categoryId,
            @Nullable String placeId,
            @Nullable String text,
            @Nullable String party,
            @Nullable String activity,
            @Nullable String fundId,
            @Nullable Map<String, String> partCategories,
            @Nullable Map<String, String> partAmounts,
            @Nullable String corrects) {}

    record MoveForm(
            @Nullable String amount,
            @Nullable String date,
            @Nullable String fromId,
            @Nullable String toId,
            @Nullable String text,
            @Nullable String party,
            @Nullable String activity) {}

    private final PaymentService payments;
    private final EntryService entries;
    private final JournalQueries journal;
    private final ChartService charts;
    private final BooksAccess access;
    private final ReceiptUploads receipts;
    private final LedgerFigures ledger;
    private final ReportQueries reports;

    PaymentFormController(
            PaymentService payments,
            EntryService entries,
            JournalQueries journal,
            ChartService charts,
            BooksAccess access,
            ReceiptUploads receipts,
            LedgerFigures ledger,
            ReportQueries reports) {
        this.payments = payments;
        this.entries = entries;
        this.journal = journal;
        this.charts = charts;
        this.access = access;
        this.receipts = receipts;
        this.ledger = ledger;
        this.reports = reports;
    }

    @GetMapping(PAYMENT)
    ModelAndView form(Actor actor, @PathVariable String direction, PaymentForm typed, PageContext context) {
        Chart chart = charts.read(actor);
        UUID corrects = Fields.uuidIfGiven("corrects", typed.corrects());
        PaymentForm form = corrects == null || context.wasRefused()
                ? typed
                : filledFrom(actor, journal.get(actor, corrects), context);
        int parts = requireNonNullElse(form.partAmounts(), Map.of()).size();
        return page(
                        "books/payment",
                        actor,
                        context.form(form, Particulars.TEXT, Particulars.PARTY, Particulars.ACTIVITY)
                                .without("parts")
                                .without("file"),
                        chart,
                        context)
                .addObject("direction", direction)
                .addObject(
                        "categories",
                        AccountMenus.optional(
                                context.wording().text("books.noCategory"), chart.categories(direction.equals("in"))))
                .addObject(
                        "funds",
                        AccountMenus.ofOptions(ledger.funds(access.toKeep(actor).unit())))
                .addObject(
                        "parts",
                        IntStream.rangeClosed(1, Math.min(JournalEntry.MOST_LINES, Math.max(SPARE_PARTS, parts)))
                                .boxed()
                                .toList())
                .addObject(
                        "split",
                        requireNonNullElse(form.partAmounts(), Map.<String, String>of()).values().stream()
                                .anyMatch(amount -> !amount.isBlank()));
    }

    @PostMapping(PAYMENT)
    @OnRefusal(show = "form")
    Redirect record(
            Actor actor,
            @PathVariable String direction,
            PaymentForm form,
            @RequestParam @Nullable List<MultipartFile> file,
            PageContext context) {
        UUID corrects = Fields.uuidIfGiven("corrects", form.corrects());
        Unit unit = access.toKeep(actor).unit();
        UUID dossier = corrects == null
                ? receipts.dossierOf(actor, context)
                : journal.get(actor, corrects).dossier();
        receipts.keep(actor, dossier, file);
        return context.once(() -> {
            Payment payment = read(actor, direction.equals("in"), form, dossier, unit, context);
            return booked(journal.get(
                    actor,
                    corrects == null
                            ? payments.record(actor, payment, context.wording())
                            : payments.correct(actor, corrects, payment)));
        });
    }

    @GetMapping("/move")
    ModelAndView moveForm(Actor actor, MoveForm form, PageContext context) {
        Chart chart = charts.read(actor);
        return page(
                "books/move",
                actor,
                context.form(form, Particulars.TEXT, Particulars.ACTIVITY)
                        .without("file")
                        .orElse("toId", chart.of(AccountRole.CASH).id().toString()),
                chart,
                context);
    }

    @PostMapping("/move")
    @OnRefusal(show = "moveForm")
    Redirect move(Actor actor, MoveForm form, @RequestParam @Nullable List<MultipartFile> file, PageContext context) {
        Unit unit = access.toKeep(actor).unit();
        UUID dossier = receipts.dossierOf(actor, context);
        receipts.keep(actor, dossier, file);
        return context.once(() -> booked(journal.get(
                actor,
                entries.move(
                        actor,
                        Particulars.typed(form.date(), form.text(), form.party(), form.activity(), dossier, actor.id()),
                        Fields.uuid("fromId", form.fromId()),
                        Fields.uuid("toId", form.toId()),
                        context.amounts().read("amount", form.amount(), unit)))));
    }

    static Redirect booked(JournalEntryView entry) {
        return entry.corrects() == null
                ? Redirect.to("/books").withNotice("books.booked", Long.toString(entry.number()), entry.total())
                : Redirect.to("/books/entries/" + entry.id()).withNotice("books.corrected");
    }

    private ModelAndView page(String template, Actor actor, Form form, Chart chart, PageContext context) {
        return new ModelAndView(template)
                .addObject("form", form.orElse("date", reports.day(null).toString()))
                .addObject("places", AccountMenus.of(chart.places()))
                .addObject("activities", reports.activities(actor))
                .addObject("kept", receipts.in(receipts.dossierOf(actor, context)));
    }

    private static Payment read(
            Actor actor, boolean incoming, PaymentForm form, UUID dossier, Unit unit, PageContext context) {
        Checks checks = new Checks();
        Money amount = checks.attempt(() -> context.amounts().read("amount", form.amount(), unit), Money.zero(unit));
        Particulars particulars = checks.attempt(
                () -> Particulars.typed(form.date(), form.text(), form.party(), form.activity(), dossier, actor.id()),
                Particulars.of(LocalDate.EPOCH, "", actor.id()));
        List<Payment.Part> parts = new ArrayList<>();
        new TreeMap<>(requireNonNullElse(form.partAmounts(), Map.of()))
                .forEach((key, typed) -> Fields.given(typed)
                        .ifPresent(text -> checks.run(() -> parts.add(new Payment.Part(
                                Fields.uuid(
                                        "partCategories[" + key + "]",
                                        requireNonNullElse(form.partCategories(), Map.<String, String>of())
                                                .get(key)),
                                context.amounts().read("partAmounts[" + key + "]", text, unit))))));
        checks.refuseIfAny();
        return new Payment(
                incoming,
                amount,
                Fields.uuidIfGiven("placeId", form.placeId()),
                Fields.uuidIfGiven("categoryId", form.categoryId()),
                parts,
                Fields.uuidIfGiven("fundId", form.fundId()),
                particulars);
    }

    private PaymentForm filledFrom(Actor actor, JournalEntryView entry, PageContext context) {
        List<JournalEntryView.Line> categories = entry.lines().stream()
                .filter(line -> !line.account().holdsMoney())
                .toList();
        Map<String, String> ids = new LinkedHashMap<>();
        Map<String, String> amounts = new LinkedHashMap<>();
        for (int index = 1; index < categories.size(); index++) {
            ids.put(Integer.toString(index), categories.get(index).accountId().toString());
            amounts.put(
                    Integer.toString(index),
                    context.editable(categories.get(index).change().abs().amount()));
        }
        return new PaymentForm(
                context.editable(entry.total().amount()),
                entry.date().toString(),
                categories.stream()
                        .findFirst()
                        .map(line -> line.accountId().toString())
                        .orElse(""),
                entry.lines().stream()
                        .filter(line -> line.account().holdsMoney())
                        .findFirst()
                        .map(line -> line.accountId().toString())
                        .orElse(""),
                entry.text(),
                entry.party(),
                entry.activity(),
                payments.fundOf(actor, entry.id()).map(UUID::toString).orElse(""),
                ids,
                amounts,
                entry.id().toString());
    }
}
