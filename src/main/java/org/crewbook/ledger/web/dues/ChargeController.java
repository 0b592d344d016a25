package org.crewbook.ledger.web.dues;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.dues.ChargeFilter;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.application.dues.ChargeService;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.application.dues.IncomingPaymentService;
import org.crewbook.ledger.application.dues.Reminders;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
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
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The tables of charges, one charge, and what can be done about it. */
@Controller
class ChargeController {

    private static final String CHARGE = "/charges/{id}";

    /** {@code shown} is what the page had as outstanding, exactly. */
    record PaymentForm(
            @Nullable String via,
            @Nullable String amount,
            @Nullable String date,
            @Nullable String shown) {}

    private final ChargeService charges;
    private final IncomingPaymentService payments;
    private final Reminders reminders;
    private final ChargeQueries queries;
    private final ChargeTable table;
    private final AccountQueries accounts;

    ChargeController(
            ChargeService charges,
            IncomingPaymentService payments,
            Reminders reminders,
            ChargeQueries queries,
            ChargeTable table,
            AccountQueries accounts) {
        this.charges = charges;
        this.payments = payments;
        this.reminders = reminders;
        this.queries = queries;
        this.table = table;
        this.accounts = accounts;
    }

    @GetMapping("/charges")
    ModelAndView list(Actor actor, ChargeFilter filter, Paging paging, PageContext context) {
        return table.page("ledger/charges", actor, filter, paging, context).addObject("part", "charges");
    }

    @GetMapping("/arrears")
    ModelAndView arrears(Actor actor, ChargeFilter filter, Paging paging, PageContext context) {
        return table.page("ledger/charges", actor, filter.withStatus(Charge.Status.IN_ARREARS.name()), paging, context)
                .addObject("part", "arrears");
    }

    @GetMapping(CHARGE)
    ModelAndView show(Actor actor, @PathVariable UUID id, PageContext context) {
        ChargeView charge = queries.get(actor, id);
        Money outstanding = charge.outstanding();
        PaymentForm whole = new PaymentForm(
                null, context.editable(outstanding.amount()), reminders.today().toString(), null);
        boolean hasFunds = charge.payer() == null
                || accounts.ownedBy(actor, charge.payer().id()).stream()
                        .map(AccountView::available)
                        .anyMatch(available ->
                                available.unit().equals(outstanding.unit()) && !outstanding.exceeds(available));
        return AccountLabels.page("ledger/charge", context)
                .addObject("charge", charge)
                .addObject("payments", queries.paymentsOf(id))
                .addObject("hasFunds", hasFunds)
                .addObject("form", context.newForm(whole));
    }

    @PostMapping(CHARGE)
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "show")
    Redirect recordPayment(Actor actor, @PathVariable UUID id, PaymentForm form, PageContext context) {
        return receive(actor, id, form, "/charges/" + id, context);
    }

    /** A button in a table, for all that is outstanding. */
    @PostMapping(CHARGE + "/receive")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = CHARGE, back = true)
    Redirect recordWhole(Actor actor, @PathVariable UUID id, PaymentForm form, PageContext context) {
        return receive(actor, id, form, context.back("/charges/" + id), context);
    }

    @PostMapping("/charges/remind")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/charges", back = true)
    Redirect remind(Actor actor, ChargeFilter filter, PageContext context) {
        Reminders.Reminded reminded = reminders.remindNow(actor, filter);
        Redirect done = Redirect.to(context.back("/charges")).withNotice("charge.reminded", reminded.people());
        return reminded.withoutAddress() == 0 ? done : done.withNotice("charge.notReminded", reminded.withoutAddress());
    }

    @PostMapping(CHARGE + "/pay")
    @Idempotent
    @OnRefusal(redirect = "/arrears", back = true)
    Redirect pay(Actor actor, @PathVariable UUID id, PageContext context) {
        Money outstanding = queries.get(actor, id).outstanding();
        ChargeView charge = charges.pay(actor, id);
        return Redirect.to(context.back("/arrears"))
                .withNotice(
                        charge.status() == Charge.Status.PAID ? "charge.paid" : "charge.heldForReview", outstanding);
    }

    @PostMapping(CHARGE + "/waive")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/arrears", back = true)
    Redirect waive(Actor actor, @PathVariable UUID id, PageContext context) {
        ChargeView charge = charges.waive(actor, id);
        return Redirect.to(context.back("/arrears"))
                .withNotice(
                        "charge.waived", charge.amount().minus(charge.paid()).minus(charge.held()))
                .withUndo("/charges/" + id + "/reinstate");
    }

    @PostMapping(CHARGE + "/reinstate")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/arrears", back = true)
    Redirect reinstate(Actor actor, @PathVariable UUID id, PageContext context) {
        ChargeView charge = charges.reinstate(actor, id);
        return Redirect.to(context.back("/arrears")).withNotice("charge.reinstated", charge.outstanding());
    }

    private Redirect receive(Actor actor, UUID id, PaymentForm form, String back, PageContext context) {
        ChargeView before = queries.get(actor, id);
        Unit unit = before.amount().unit();
        IncomingPaymentService.Payment payment = IncomingPaymentService.Payment.typed(
                form.via(),
                () -> Optional.ofNullable(form.amount())
                        .map(typed -> context.amounts().read("amount", typed, unit)),
                form.date());
        IncomingPaymentService.Received received = payments.receive(
                actor, id, payment, Fields.given(form.shown()).map(exact -> Money.parse("amount", exact, unit)));
        ChargeView charge = received.charge();
        Money amount = received.deposit().amount();
        Redirect done = Redirect.to(back)
                .withNotice(
                        "charge.received." + payment.via(),
                        amount,
                        new AccountLabels(context.wording()).owner(charge.payer()))
                .withNotice(
                        "charge.now." + (charge.isOwed() ? Charge.Status.DUE : charge.status()),
                        charge.text(),
                        charge.outstanding())
                .withUndo("/accounts/" + received.accountId() + "/entries/"
                        + received.deposit().id() + "/reverse");
        return amount.exceeds(before.outstanding())
                ? done.withNotice("charge.rest", amount.minus(before.outstanding()))
                : done;
    }
}
