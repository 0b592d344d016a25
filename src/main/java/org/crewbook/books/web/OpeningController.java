package org.crewbook.books.web;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.OpeningService;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.ledger.LedgerFigures;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Opening the books: a form that shows what opening would do, and then a button to do it. */
@Controller
@RequestMapping("/books/open")
@RequiresRole(Role.TREASURER)
class OpeningController {

    record OpeningForm(
            @Nullable String firstDay,
            @Nullable Map<String, String> names,
            @Nullable Map<String, String> balances,
            @Nullable String fundTheRest) {}

    /** A bank account or a cash box, whose fields have that key. */
    record Row(
            String key,
            MoneyPosted.Via via,
            String name,
            @Nullable UUID bankAccountId) {}

    private final OpeningService opening;
    private final BooksAccess access;
    private final LedgerFigures ledger;
    private final SettingsService settings;

    OpeningController(OpeningService opening, BooksAccess access, LedgerFigures ledger, SettingsService settings) {
        this.opening = opening;
        this.access = access;
        this.ledger = ledger;
        this.settings = settings;
    }

    @GetMapping
    @OnRefusal(show = "form")
    ModelAndView preview(
            Actor actor, OpeningForm form, @RequestParam(defaultValue = "false") boolean change, PageContext context) {
        if (access.areOpen()) {
            return context.redirect(Redirect.to("/books"));
        }
        return form(form, context)
                .addObject(
                        "preview",
                        form.firstDay() == null || change
                                ? null
                                : opening.preview(actor, read(form, context), context.wording()));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "form")
    Redirect open(Actor actor, OpeningForm form, PageContext context) {
        opening.open(actor, read(form, context), context.wording());
        return Redirect.to("/books").withNotice("books.opened");
    }

    ModelAndView form(OpeningForm form, PageContext context) {
        Form shown = context.form(form)
                .orElse("firstDay", settings.today().withDayOfYear(1).toString());
        List<Row> rows = rows(context.wording());
        rows.forEach(row -> shown.orElse("names[" + row.key() + "]", row.name()));
        return new ModelAndView("books/open")
                .addObject("form", shown)
                .addObject("rows", rows)
                .addObject("currency", settings.current().currency().code());
    }

    /** The bank accounts that are known, or else one; a spare one; and the same for cash. */
    private List<Row> rows(Wording wording) {
        String bank = wording.text("books.standard.1000");
        List<Row> known = ledger.bankAccounts(settings.current().currency()).stream()
                .map(account -> new Row(
                        account.id().toString(),
                        MoneyPosted.Via.BANK,
                        Fields.given(account.name()).orElse(bank),
                        account.id()))
                .toList();
        return Stream.concat(
                        known.isEmpty() ? Stream.of(new Row("bank", MoneyPosted.Via.BANK, bank, null)) : known.stream(),
                        Stream.of(
                                new Row("otherBank", MoneyPosted.Via.BANK, "", null),
                                new Row("cash", MoneyPosted.Via.CASH, wording.text("books.standard.1100"), null),
                                new Row("otherCash", MoneyPosted.Via.CASH, "", null)))
                .toList();
    }

    private OpeningService.Opening read(OpeningForm form, PageContext context) {
        Unit unit = settings.current().currency();
        Checks checks = new Checks();
        LocalDate firstDay = checks.attempt(() -> Fields.date("firstDay", form.firstDay()), LocalDate.EPOCH);
        List<OpeningService.Place> places = new ArrayList<>();
        for (Row row : rows(context.wording())) {
            String name = checks.text(
                    TextRule.line("names[" + row.key() + "]", 0, BookAccount.NAME.maximum()),
                    requireNonNullElse(form.names(), Map.<String, String>of()).get(row.key()));
            Optional<String> typed = Fields.given(requireNonNullElse(form.balances(), Map.<String, String>of())
                    .get(row.key()));
            Money balance = checks.attempt(
                    () -> typed.map(text -> context.amounts().read("balances[" + row.key() + "]", text, unit))
                            .orElse(Money.zero(unit)),
                    Money.zero(unit));
            if (!name.isEmpty() || typed.isPresent()) {
                places.add(new OpeningService.Place(row.via(), name, balance, row.bankAccountId()));
            }
        }
        checks.refuseIfAny();
        return new OpeningService.Opening(
                firstDay, places, Fields.given(form.fundTheRest()).isPresent());
    }
}
