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
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Outcome;
import org.crewbook.platform.pages.Visit;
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
class DuesPages {

    record PlanEditForm(
            @Nullable String name,
            @Nullable String amount,
            @Nullable String version) {

        static PlanEditForm of(PlanView plan, Visit visit) {
            return new PlanEditForm(plan.name(), visit.editable(plan.amount().amount()), Long.toString(plan.version()));
        }
    }

    private final PlanService plans;
    private final ChargeService charges;
    private final DuesQueries queries;

    DuesPages(PlanService plans, ChargeService charges, DuesQueries queries) {
        this.plans = plans;
        this.charges = charges;
        this.queries = queries;
    }

    @GetMapping("/plans")
    ModelAndView list(Actor actor, Paging paging, Visit visit) {
        return AccountLabels.page("ledger/plans", visit)
                .addObject("page", queries.plans(actor, paging))
                .addObject("totals", queries.totalArrears(actor));
    }

    @GetMapping("/plans/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, Paging paging, Visit visit) {
        PlanView plan = queries.plan(actor, id);
        return page(actor, plan, PlanEditForm.of(plan, visit), paging, visit);
    }

    @PostMapping("/plans/{id}")
    ModelAndView edit(Actor actor, @PathVariable UUID id, PlanEditForm form, Visit visit) {
        Unit unit = queries.plan(actor, id).amount().unit();
        return visit.submit(
                () -> {
                    PlanEditForm merged = visit.merge(
                            PlanEditForm.class, form, () -> PlanEditForm.of(queries.plan(actor, id), visit));
                    Money amount = visit.amounts().read("amount", merged.amount(), unit);
                    long version = Fields.number("version", merged.version());
                    return change(
                            actor,
                            id,
                            new PlanService.Edit(
                                    version, Change.to(merged.name()), Optional.of(amount), Optional.empty()),
                            visit);
                },
                () -> page(actor, queries.plan(actor, id), form, Paging.first(), visit));
    }

    @PostMapping(path = "/plans/{id}", params = "status")
    ModelAndView changeStatus(Actor actor, @PathVariable UUID id, @RequestParam String status, Visit visit) {
        return visit.press(
                () -> change(
                        actor,
                        id,
                        new PlanService.Edit(
                                queries.plan(actor, id).version(),
                                Change.none(),
                                Optional.empty(),
                                Optional.of(Fields.choice("status", status, PlanStatus.class))),
                        visit),
                "/plans/" + id);
    }

    @GetMapping("/arrears")
    ModelAndView arrears(Actor actor, Paging paging, Visit visit) {
        return AccountLabels.page("ledger/arrears", visit)
                .addObject("charges", queries.arrears(actor, paging))
                .addObject("totals", queries.totalArrears(actor));
    }

    @PostMapping("/charges/{id}/pay")
    ModelAndView pay(Actor actor, @PathVariable UUID id, Visit visit) {
        return visit.press(
                () -> {
                    ChargeView charge = charges.pay(actor, id);
                    return visit.done(
                            visit.back("/arrears"),
                            charge.status() == Charge.Status.PAID ? "charge.paid" : "charge.heldForReview",
                            charge.amount());
                },
                visit.back("/arrears"));
    }

    @PostMapping("/charges/{id}/waive")
    @Needs(Role.TREASURER)
    ModelAndView waive(Actor actor, @PathVariable UUID id, Visit visit) {
        return visit.press(
                () -> visit.done(
                                visit.back("/arrears"),
                                "charge.waived",
                                charges.waive(actor, id).amount())
                        .undoneAt("/charges/" + id + "/reinstate"),
                visit.back("/arrears"));
    }

    @PostMapping("/charges/{id}/reinstate")
    @Needs(Role.TREASURER)
    ModelAndView reinstate(Actor actor, @PathVariable UUID id, Visit visit) {
        String back = visit.back("/arrears");
        return visit.press(
                () -> visit.done(
                        back, "charge.reinstated", charges.reinstate(actor, id).amount()),
                back);
    }

    private Outcome change(Actor actor, UUID id, PlanService.Edit edit, Visit visit) {
        return visit.done(
                "/plans/" + id, "plan.saved", plans.change(actor, id, edit).name());
    }

    private ModelAndView page(Actor actor, PlanView plan, PlanEditForm form, Paging paging, Visit visit) {
        return AccountLabels.page("ledger/plan", visit)
                .addObject("plan", plan)
                .addObject("charges", queries.chargesOf(actor, plan.id(), paging))
                .addObject(
                        "form",
                        visit.editForm(form, PlanEditForm.of(plan, visit), PlanTerms.NAME)
                                .savedAs("amount", visit.wording().money(plan.amount())));
    }
}
