package org.crewbook.books.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.ChartService;
import org.crewbook.books.application.EntryService;
import org.crewbook.books.application.report.JournalEntryView;
import org.crewbook.books.application.report.JournalQueries;
import org.crewbook.books.application.report.ReportQueries;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.Particulars;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** An entry's page, its receipts, and putting it right. */
@Controller
class EntryController {

    private static final String ENTRY = "/books/entries/{id}";

    record CategoryForm(
            @Nullable String fromId,
            @Nullable String categoryId,
            @Nullable String activity) {}

    private final JournalQueries journal;
    private final EntryService entries;
    private final ChartService charts;
    private final BooksAccess access;
    private final ReportQueries reports;
    private final ReceiptUploads receipts;

    EntryController(
            JournalQueries journal,
            EntryService entries,
            ChartService charts,
            BooksAccess access,
            ReportQueries reports,
            ReceiptUploads receipts) {
        this.journal = journal;
        this.entries = entries;
        this.charts = charts;
        this.access = access;
        this.reports = reports;
        this.receipts = receipts;
    }

    @GetMapping(ENTRY)
    ModelAndView show(Actor actor, @PathVariable UUID id, CategoryForm form, PageContext context) {
        JournalEntryView entry = journal.get(actor, id);
        List<JournalEntryView.Line> categories = entry.lines().stream()
                .filter(line -> line.account().type().isCategory())
                .toList();
        Optional<JournalEntryView.Line> only = categories.stream().findFirst().filter(line -> categories.size() == 1);
        String formPath = switch (entry.kind()) {
            case MONEY_IN -> "in";
            case MONEY_OUT -> "out";
            default -> "journal-entry";
        };
        return new ModelAndView("books/entry")
                .addObject("entry", entry)
                .addObject("receipts", receipts.in(entry.dossier()))
                .addObject(
                        "correctable",
                        actor.managesMoney()
                                && entry.stands()
                                && access.toRead(actor).years().isOpenOn(entry.date()))
                .addObject("correction", "/books/" + formPath + "?corrects=" + id)
                .addObject("category", only.orElse(null))
                .addObject(
                        "categories",
                        only.map(line -> AccountMenus.of(Stream.concat(
                                                Stream.of(line.account()),
                                                charts
                                                        .read(actor)
                                                        .categories(
                                                                line.account().type() == AccountType.INCOME)
                                                        .stream())
                                        .distinct()
                                        .toList()))
                                .orElse(null))
                .addObject("activities", reports.activities(actor))
                .addObject("form", context.form(form, Particulars.ACTIVITY).orElse("activity", entry.activity()));
    }

    @PostMapping(ENTRY)
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "show")
    Redirect recategorise(Actor actor, @PathVariable UUID id, CategoryForm form) {
        return PaymentFormController.booked(journal.get(
                actor,
                entries.recategorise(
                        actor,
                        id,
                        Fields.uuid("fromId", form.fromId()),
                        Fields.uuid("categoryId", form.categoryId()),
                        form.activity())));
    }

    @PostMapping(ENTRY + "/reverse")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = ENTRY)
    Redirect reverse(Actor actor, @PathVariable UUID id) {
        entries.reverse(actor, id, Optional.empty());
        return Redirect.to("/books/entries/" + id).withNotice("books.reversed");
    }

    @PostMapping(ENTRY + "/receipts")
    @RequiresRole(Role.TREASURER)
    @OnRefusal(redirect = ENTRY)
    Redirect attach(Actor actor, @PathVariable UUID id, @RequestParam @Nullable List<MultipartFile> file) {
        receipts.keep(actor, journal.get(actor, id).dossier(), file);
        return Redirect.to("/books/entries/" + id);
    }

    @GetMapping(ENTRY + "/donation-receipt")
    ModelAndView donationReceipt(Actor actor, @PathVariable UUID id) {
        JournalEntryView entry = journal.get(actor, id);
        return new ModelAndView("books/donation")
                .addObject("entry", entry)
                .addObject("given", entry.donation().orElseThrow(Refusal::notFound));
    }

    @GetMapping("/books/receipts/{id}/download")
    void download(Actor actor, @PathVariable UUID id, HttpServletResponse response) throws IOException {
        receipts.send(actor, id, response);
    }
}
