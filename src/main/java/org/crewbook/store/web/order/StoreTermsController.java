package org.crewbook.store.web.order;

import org.crewbook.ledger.BankDetailsService;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.store.application.StoreTermsService;
import org.crewbook.store.domain.StoreTerms;
import org.crewbook.store.domain.order.OrderStatus;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/store/terms")
@RequiresRole(Role.TREASURER)
class StoreTermsController {
    record TermsForm(
            @Nullable String seller,
            @Nullable String bankDetails,
            @Nullable String bankWaitDays,
            @Nullable String attentionStatus,
            @Nullable String attentionOver,
            @Nullable String attentionHours,
            @Nullable String attentionEither) {
        StoreTerms read() {
            return StoreTerms.typed(
                    seller,
                    bankDetails,
                    () -> Fields.number("bankWaitDays", bankWaitDays),
                    () -> Fields.choice("attentionStatus", attentionStatus, OrderStatus.class),
                    () -> Fields.number("attentionOver", attentionOver),
                    () -> Fields.number("attentionHours", attentionHours),
                    Fields.given(attentionEither).isPresent());
        }
    }

    private final StoreTermsService terms;

    private final BankDetailsService bankDetails;

    StoreTermsController(StoreTermsService terms, BankDetailsService bankDetails) {
        this.bankDetails = bankDetails;
        this.terms = terms;
    }

    @GetMapping
    ModelAndView edit(PageContext context) {
        TermsForm saved = saved();
        return new ModelAndView("store/terms")
                .addObject(
                        "form",
                        context.editForm(saved, StoreTerms.SELLER, StoreTerms.BANK_DETAILS)
                                .savedAs(
                                        "attentionStatus",
                                        context.wording().text("order.status." + saved.attentionStatus())))
                .addObject("bankIsText", bankDetails.current().holder().isEmpty())
                .addObject("statuses", Choice.ofAll(OrderStatus.values(), "order.status.", context.wording()));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, TermsForm form, PageContext context) {

        TermsForm merged = context.merge(TermsForm.class, form, this::saved);
        StoreTerms wanted = merged.read();
        if (!wanted.bankDetails().equals(terms.current().bankDetails())) {
            context.requireRecentSignIn();
        }
        terms.change(actor, wanted);
        return Redirect.to("/orders").withNotice("terms.saved");
    }

    private TermsForm saved() {
        StoreTerms now = terms.current();
        return new TermsForm(
                now.seller(),
                now.bankDetails(),
                Integer.toString(now.bankWaitDays()),
                now.attentionStatus().name(),
                Integer.toString(now.attentionOver()),
                Integer.toString(now.attentionHours()),
                now.attentionEither() ? "on" : "");
    }
}
