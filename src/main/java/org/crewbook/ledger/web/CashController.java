package org.crewbook.ledger.web;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.application.dues.IncomingPaymentService;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.platform.settings.SettingsService;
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
import org.springframework.web.servlet.ModelAndView;

/** Recording a deposit or a withdrawal: a form, then a summary to confirm. */
@Controller
@RequestMapping("/accounts/{id}/{movement:deposit|withdrawal}")
@RequiresRole(Role.TREASURER)
class CashController {

    record CashForm(
            @Nullable String amount,
            @Nullable String note,
            @Nullable String source,
            @Nullable String date,
            @Nullable String placeId,
            @Nullable String categoryId) {}

    private final AccountService accounts;
    private final AccountQueries queries;

    private final IncomingPaymentService payments;
    private final ChargeQueries charges;
    private final Bookkeeping books;
    private final SettingsService settings;

    CashController(
            AccountService accounts,
            AccountQueries queries,
            IncomingPaymentService payments,
            ChargeQueries charges,
            Bookkeeping books,
            SettingsService settings) {
        this.books = books;
        this.settings = settings;
        this.payments = payments;
        this.charges = charges;
        this.accounts = accounts;
        this.queries = queries;
    }

    @GetMapping
    ModelAndView form(
            Actor actor, @PathVariable UUID id, @PathVariable String movement, CashForm form, PageContext context) {
        return page("ledger/cash", queries.get(actor, id), movement, form, context);
    }

    @PostMapping(params = "do=change")
    ModelAndView change(
            Actor actor, @PathVariable UUID id, @PathVariable String movement, CashForm form, PageContext context) {
        return form(actor, id, movement, form, context);
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(
            Actor actor, @PathVariable UUID id, @PathVariable String movement, CashForm form, PageContext context) {
        return summary(actor, id, movement, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(
            Actor actor, @PathVariable UUID id, @PathVariable String movement, CashForm form, PageContext context) {
        AccountView account = queries.get(actor, id);
        Money amount = context.amounts()
                .read("amount", form.amount(), account.balance().unit());
        Money settling = movement.equals("deposit") ? settling(account, amount) : Money.zero(amount.unit());
        Money balanceAfter = accounts.preview(actor, id, order(movement, amount, form));
        return page("ledger/cash-summary", account, movement, form, context)
                .addObject("amount", amount)
                .addObject("settling", settling)
                .addObject("balanceAfter", balanceAfter.minus(settling));
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect confirm(
            Actor actor,
            @PathVariable UUID id,
            @PathVariable String movement,
            @RequestParam @Nullable String exactAmount,
            CashForm form) {

        Money amount = Money.parse(
                "amount", exactAmount, queries.get(actor, id).balance().unit());
        payments.record(actor, id, order(movement, amount, form));
        return Redirect.to("/accounts/" + id).withNotice("cash.recorded." + movement, amount);
    }

    /** How much of a deposit goes on to what the account's owner owes. */
    private Money settling(AccountView account, Money deposit) {
        Money owed = Stream.ofNullable(account.owner())
                .flatMap(owner -> charges.owedBy(owner.id()).stream())
                .map(ChargeView::outstanding)
                .filter(sum -> sum.unit().equals(deposit.unit()))
                .reduce(Money.zero(deposit.unit()), Money::plus);
        return owed.atMost(deposit);
    }

    private static CashOrder order(String movement, Money amount, CashForm form) {
        return new CashOrder(
                CashMovement.valueOf(movement.toUpperCase(Locale.ROOT)),
                amount,
                form.note(),
                Fields.optionalChoice("source", form.source(), MoneySource.class)
                        .orElse(null),
                Fields.optionalDate("date", form.date()).orElse(null),
                Filing.chosen(
                        Fields.uuidIfGiven("placeId", form.placeId()),
                        Fields.uuidIfGiven("categoryId", form.categoryId())));
    }

    private ModelAndView page(
            String template, AccountView account, String movement, CashForm form, PageContext context) {
        Optional<Bookkeeping.Menus> menus = books.menus()
                .filter(open -> open.unit().equals(account.balance().unit()));
        List<Bookkeeping.Option> places = menus.map(Bookkeeping.Menus::places).orElse(List.of());
        List<Bookkeeping.Option> categories = menus.filter(open -> account.owner() == null)
                .map(movement.equals("deposit") ? Bookkeeping.Menus::forMoneyIn : Bookkeeping.Menus::forMoneyOut)
                .orElse(List.of());
        return AccountLabels.page(template, context)
                .addObject("places", BookChoices.of(places))
                .addObject("place", BookChoices.nameOf(form.placeId(), places))
                .addObject(
                        "categories",
                        categories.isEmpty()
                                ? null
                                : BookChoices.optional(context.wording().text("books.noCategory"), categories))
                .addObject("category", BookChoices.nameOf(form.categoryId(), categories))
                .addObject(
                        "day",
                        new Checks()
                                .attempt(() -> Fields.optionalDate("date", form.date()), Optional.<LocalDate>empty())
                                .orElse(null))
                .addObject("account", account)
                .addObject("movement", movement)
                .addObject(
                        "sources",
                        Unit.findCurrency(account.currency()).isEmpty()
                                ? List.of()
                                : Choice.ofAll(
                                        new MoneySource[] {MoneySource.BANK, MoneySource.CASH},
                                        "source.",
                                        context.wording()))
                .addObject(
                        "form",
                        context.form(form, Memo.NOTE)
                                .orElse("date", settings.today().toString()));
    }
}
