package org.crewbook.ledger.web.dues;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.dues.ChargeService;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.application.dues.DuesQueries;
import org.crewbook.ledger.application.dues.PlanService;
import org.crewbook.ledger.application.dues.PlanView;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.PlanStatus;
import org.crewbook.ledger.domain.dues.PlanTerms;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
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
            @Nullable String version) {

        static PlanEditForm of(PlanView plan, PageContext context) {
            return new PlanEditForm(
                    plan.name(), context.editable(plan.amount().amount()), Long.toString(plan.version()));
        }
    }

    private final PlanService plans;
    private final ChargeService charges;
    private final DuesQueries queries;

    DuesController(PlanService plans, ChargeService charges, DuesQueries queries) {
        this.plans = plans;
        this.charges = charges;
        this.queries = queries;
    }

    @GetMapping("/plans")
    ModelAndView list(Actor actor, Paging paging, PageContext context) {
        return AccountLabels.page("ledger/plans", context)
                .addObject("page", queries.plans(actor, paging))
                .addObject("totals", queries.totalArrears(actor));
    }

    @GetMapping("/plans/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, Paging paging, PageContext context) {
        PlanView plan = queries.plan(actor, id);
        return AccountLabels.page("ledger/plan", context)
                .addObject("plan", plan)
                .addObject("charges", queries.chargesOf(actor, plan.id(), paging))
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
        PlanService.Edit edit =
                new PlanService.Edit(version, Change.to(merged.name()), Optional.of(amount), Optional.empty());
        return saved(plans.change(actor, id, edit));
    }

    @PostMapping(path = "/plans/{id}", params = "status")
    @Idempotent
    @OnRefusal(redirect = "/plans/{id}")
    Redirect changeStatus(Actor actor, @PathVariable UUID id, @RequestParam String status) {

        long version = queries.plan(actor, id).version();
        PlanStatus wanted = Fields.choice("status", status, PlanStatus.class);
        return saved(plans.change(
                actor, id, new PlanService.Edit(version, Change.none(), Optional.empty(), Optional.of(wanted))));
    }

    @GetMapping("/arrears")
    ModelAndView arrears(Actor actor, Paging paging, PageContext context) {
        return AccountLabels.page("ledger/arrears", context)
                .addObject("charges", queries.arrears(actor, paging))
                .addObject("totals", queries.totalArrears(actor));
    }

    @PostMapping("/charges/{id}/pay")
    @Idempotent
    @OnRefusal(redirect = "/arrears", back = true)
    Redirect pay(Actor actor, @PathVariable UUID id, PageContext context) {

        ChargeView charge = charges.pay(actor, id);
        return Redirect.to(context.back("/arrears"))
                .withNotice(
                        charge.status() == Charge.Status.PAID ? "charge.paid" : "charge.heldForReview",
                        charge.amount());
    }

    @PostMapping("/charges/{id}/waive")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/arrears", back = true)
    Redirect waive(Actor actor, @PathVariable UUID id, PageContext context) {

        ChargeView charge = charges.waive(actor, id);
        return Redirect.to(context.back("/arrears"))
                .withNotice("charge.waived", charge.amount())
                .withUndo("/charges/" + id + "/reinstate");
    }

    @PostMapping("/charges/{id}/reinstate")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/arrears", back = true)
    Redirect reinstate(Actor actor, @PathVariable UUID id, PageContext context) {
        ChargeView charge = charges.reinstate(actor, id);
        return Redirect.to(context.back("/arrears")).withNotice("charge.reinstated", charge.amount());
    }

    private static Redirect saved(PlanView plan) {
        return Redirect.to("/plans/" + plan.id()).withNotice("plan.saved", plan.name());
    }
}
