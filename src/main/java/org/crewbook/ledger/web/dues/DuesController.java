package org.crewbook.ledger.web.dues;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.ledger.application.dues.ChargeFilter;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.application.dues.PlanQueries;
import org.crewbook.ledger.application.dues.PlanService;
import org.crewbook.ledger.application.dues.PlanView;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.PlanStatus;
import org.crewbook.ledger.domain.dues.PlanTerms;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class DuesController {

    record PlanEditForm(
            @Nullable String name,
            @Nullable String amount,
            @Nullable String daysToPay,
            @Nullable String version) {

        static PlanEditForm of(PlanView plan, PageContext context) {
            return new PlanEditForm(
                    plan.name(),
                    context.editable(plan.amount().amount()),
                    Objects.toString(plan.daysToPay(), null),
                    Long.toString(plan.version()));
        }
    }

    private final PlanService plans;
    private final ChargeQueries charges;
    private final PlanQueries queries;
    private final ChargeTable table;
    private final BankDetailsService bankDetails;

    DuesController(
            PlanService plans,
            ChargeQueries charges,
            PlanQueries queries,
            ChargeTable table,
            BankDetailsService bankDetails) {
        this.plans = plans;
        this.charges = charges;
        this.queries = queries;
        this.table = table;
        this.bankDetails = bankDetails;
    }

    @GetMapping("/plans")
    ModelAndView list(Actor actor, Paging paging, PageContext context) {
        return AccountLabels.page("ledger/plans", context)
                .addObject("page", queries.plans(actor, paging))
                .addObject("hasBankDetails", bankDetails.current().saysWhereToPay())
                .addObject(
                        "totals",
                        charges.totalOutstanding(actor, ChargeFilter.ALL.withStatus(Charge.Status.IN_ARREARS.name())));
    }

    @GetMapping("/plans/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, ChargeFilter filter, Paging paging, PageContext context) {
        PlanView plan = queries.plan(actor, id);
        return table.page("ledger/plan", actor, filter.ofPlan(id), paging, context)
                .addObject("plan", plan)
                .addObject("periods", actor.managesMoney() ? queries.periodsOf(actor, id) : List.of())
                .addObject(
                        "form",
                        context.editForm(PlanEditForm.of(plan, context), PlanTerms.NAME)
                                .savedAs("amount", context.wording().money(plan.amount())));
    }

    @PostMapping("/plans/{id}")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect edit(Actor actor, @PathVariable UUID id, PlanEditForm form, PageContext context) {
        Unit unit = queries.plan(actor, id).amount().unit();
        PlanEditForm merged =
                context.merge(PlanEditForm.class, form, () -> PlanEditForm.of(queries.plan(actor, id), context));
        Money amount = context.amounts().read("amount", merged.amount(), unit);
        long version = Fields.number("version", merged.version());
        PlanService.Edit edit = new PlanService.Edit(
                version,
                Change.to(merged.name()),
                Optional.of(amount),
                Optional.empty(),
                form.daysToPay() == null ? Change.none() : Change.to(PlanTerms.days(merged.daysToPay())));
        return saved(plans.change(actor, id, edit));
    }

    @PostMapping(path = "/plans/{id}", params = "status")
    @Idempotent
    @OnRefusal(redirect = "/plans/{id}")
    Redirect changeStatus(Actor actor, @PathVariable UUID id, @RequestParam String status) {

        long version = queries.plan(actor, id).version();
        PlanStatus wanted = Fields.choice("status", status, PlanStatus.class);
        return saved(plans.change(
                actor,
                id,
                new PlanService.Edit(version, Change.none(), Optional.empty(), Optional.of(wanted), Change.none())));
    }

    private static Redirect saved(PlanView plan) {
        return Redirect.to("/plans/" + plan.id()).withNotice("plan.saved", plan.name());
    }
}
