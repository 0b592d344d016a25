package org.crewbook.books.web;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.books.application.BookingRuleService;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.ChartService;
import org.crewbook.books.application.ChartSheet;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.AccountType;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.BookingRule;
import org.crewbook.books.domain.Chart;
import org.crewbook.ledger.LedgerFigures;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** The chart of accounts, and the rules that suggest a category. */
@Controller
@RequestMapping("/books")
class ChartController {

    private static final String CHART = "/books/chart";
    private static final String RULES = "/books/rules";

    record AccountForm(
            @Nullable String code,
            @Nullable String name,
            @Nullable String type,
            @Nullable String role,
            @Nullable String bankAccountId,
            @Nullable String archived) {

        static AccountForm of(BookAccount account) {
            return new AccountForm(
                    account.code(),
                    account.name(),
                    account.type().name(),
                    Objects.toString(account.role(), Objects.toString(account.place(), "")),
                    Objects.toString(account.bankAccountId(), ""),
                    account.archived() ? "on" : "");
        }

        ChartService.Details details() {
            return ChartService.Details.typed(
                    code,
                    name,
                    type,
                    role,
                    Fields.uuidIfGiven("bankAccountId", bankAccountId),
                    Fields.given(archived).isPresent());
        }
    }

    record RuleForm(@Nullable String words, @Nullable String categoryId) {}

    private final ChartService charts;
    private final ChartSheet sheets;
    private final BookingRuleService rules;
    private final BooksAccess access;
    private final LedgerFigures ledger;

    ChartController(
            ChartService charts,
            ChartSheet sheets,
            BookingRuleService rules,
            BooksAccess access,
            LedgerFigures ledger) {
        this.charts = charts;
        this.sheets = sheets;
        this.rules = rules;
        this.access = access;
        this.ledger = ledger;
    }

    @GetMapping("/chart")
    ModelAndView list(Actor actor, AccountForm form, PageContext context) {
        return withMenus(
                        "books/chart",
                        context.form(form, BookAccount.CODE, BookAccount.NAME).orElse("type", "EXPENSE"),
                        context.wording())
                .addObject("chart", charts.read(actor));
    }

    @PostMapping("/chart")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "list")
    Redirect add(Actor actor, AccountForm form) {
        return Redirect.to(CHART)
                .withNotice(
                        "books.account.saved", charts.add(actor, form.details()).name());
    }

    @PostMapping("/chart/import")
    @RequiresRole(Role.TREASURER)
    @OnRefusal(redirect = CHART)
    Redirect addAll(Actor actor, @RequestParam @Nullable MultipartFile file) {
        ChartService.Imported imported = charts.addAll(actor, sheets.read(Uploads.bytesOf(file, ChartSheet.MEGABYTES)));
        return Redirect.to(CHART).withNotice("books.chart.imported", imported.added(), imported.renamed());
    }

    @GetMapping("/chart/{id}")
    @RequiresRole(Role.TREASURER)
    ModelAndView edit(Actor actor, @PathVariable UUID id, PageContext context) {
        BookAccount account = charts.read(actor).get(id);
        List<Choice> bankAccounts = AccountMenus.ofOptions(
                account.place() == MoneyPosted.Via.BANK
                        ? ledger.bankAccounts(access.toKeep(actor).unit())
                        : List.of());
        return withMenus(
                        "books/chart-account",
                        context.editForm(AccountForm.of(account), BookAccount.CODE, BookAccount.NAME),
                        context.wording())
                .addObject("account", account)
                .addObject(
                        "bankAccounts",
                        bankAccounts.isEmpty()
                                ? null
                                : Stream.concat(
                                                Stream.of(new Choice(
                                                        "", context.wording().text("books.role.none"))),
                                                bankAccounts.stream())
                                        .toList());
    }

    @PostMapping("/chart/{id}")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect save(Actor actor, @PathVariable UUID id, AccountForm typed, PageContext context) {
        AccountForm form = context.merge(
                AccountForm.class,
                typed,
                () -> AccountForm.of(charts.read(actor).get(id)));
        return Redirect.to(CHART)
                .withNotice(
                        "books.account.saved",
                        charts.change(actor, id, form.details()).name());
    }

    @PostMapping("/chart/{id}/delete")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = CHART)
    Redirect remove(Actor actor, @PathVariable UUID id) {
        charts.remove(actor, id);
        return Redirect.to(CHART).withNotice("books.account.removed");
    }

    @GetMapping("/rules")
    @RequiresRole(Role.TREASURER)
    ModelAndView rules(Actor actor, RuleForm form, PageContext context) {
        Chart chart = charts.read(actor);
        return new ModelAndView("books/rules")
                .addObject("rules", rules.list(actor))
                .addObject("chart", chart)
                .addObject("categories", AccountMenus.of(chart.categories(false)))
                .addObject("form", context.form(form, BookingRule.WORDS));
    }

    @PostMapping("/rules")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "rules")
    Redirect addRule(Actor actor, RuleForm form) {
        rules.add(actor, form.words(), Fields.uuid("categoryId", form.categoryId()), null);
        return Redirect.to(RULES).withNotice("books.rule.saved");
    }

    @PostMapping("/rules/{id}/delete")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = RULES)
    Redirect removeRule(Actor actor, @PathVariable UUID id) {
        rules.remove(actor, id);
        return Redirect.to(RULES).withNotice("books.rule.removed");
    }

    private static ModelAndView withMenus(String template, Form form, Wording wording) {
        return new ModelAndView(template)
                .addObject("form", form)
                .addObject("types", Choice.ofAll(AccountType.values(), "books.type.", wording))
                .addObject(
                        "roles",
                        Stream.concat(
                                        Stream.of(new Choice("", wording.text("books.role.none"))),
                                        Choice.ofAll(AccountRole.values(), "books.role.", wording).stream())
                                .toList());
    }
}
