package org.crewbook.ledger.web.dues;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.application.dues.ChargeFilter;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.application.dues.PlanQueries;
import org.crewbook.ledger.application.dues.PlanService;
import org.crewbook.ledger.application.dues.PlanView;
import org.crewbook.ledger.domain.dues.PlanStatus;
import org.crewbook.ledger.domain.dues.PlanTerms;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.pages.RecurrenceFields;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Dues")
class DuesApiController {

    record PlanToMake(
            @Nullable String name,

            @Schema(description = "The account that pays; or else there must be a groupId, or everyone must be true")
            @Nullable
            UUID fromId,

            @Schema(description = "Every member pays; for a treasurer") @Nullable
            Boolean everyone,

            @Nullable UUID toId,
            @Nullable MoneyJson amount,
            @Nullable RecurrenceFields recurrence,

            @Schema(description = "The group whose members pay, in place of fromId or everyone") @Nullable
            UUID groupId,

            @Schema(description = "How long a charge is due before it is in arrears") @Nullable
            Long daysToPay) {

        /** Charging everyone has to be said, so that a forgotten field cannot. */
        Optional<UUID> payer() {
            if (Boolean.TRUE.equals(everyone) && fromId != null) {
                throw Fields.invalid("fromId");
            }
            return Boolean.TRUE.equals(everyone) ? Optional.empty() : Optional.of(Fields.required("fromId", fromId));
        }
    }

    record PlanPatch(
            @Nullable Long version,
            Change<String> name,
            @Schema(description = "Prorated") @Nullable MoneyJson amount,
            @Nullable PlanStatus status,
            Change<Long> daysToPay) {}

    private final PlanService plans;
    private final ChargeQueries charges;
    private final PlanQueries queries;
    private final UnitService units;

    DuesApiController(PlanService plans, ChargeQueries charges, PlanQueries queries, UnitService units) {
        this.plans = plans;
        this.charges = charges;
        this.queries = queries;
        this.units = units;
    }

    @GetMapping("/plans")
    @Operation(summary = "List dues and standing orders by name; a member sees those that concern them")
    Page<PlanView> listPlans(Actor actor, Paging paging) {
        return queries.plans(actor, paging);
    }

    @GetMapping("/plans/{id}")
    @Operation(summary = "Read a plan")
    PlanView readPlan(Actor actor, @PathVariable UUID id) {
        return queries.plan(actor, id);
    }

    @PostMapping("/plans")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Set up a payment that repeats; a member only from an account of their own")
    PlanView createPlan(Actor actor, @RequestBody PlanToMake body, Idempotency idempotency) {
        PlanTerms terms = PlanTerms.typed(
                body.name(),
                () -> MoneyJson.read("amount", body.amount(), units),
                () -> Fields.required("recurrence", body.recurrence()).read(),
                body.daysToPay());
        UUID group = body.groupId();
        if (group == null) {
            return idempotency.once(
                    () -> plans.create(actor, terms, body.payer(), Fields.required("toId", body.toId())));
        }
        if (body.fromId() != null || Boolean.TRUE.equals(body.everyone())) {
            throw Fields.invalid("groupId");
        }
        return idempotency.once(() -> plans.createForGroup(actor, terms, group, Fields.required("toId", body.toId())));
    }

    @PatchMapping("/plans/{id}")
    @Operation(summary = "Change, pause, resume or cancel a plan")
    PlanView changePlan(Actor actor, @PathVariable UUID id, @RequestBody PlanPatch patch) {
        Optional<Money> amount = Optional.ofNullable(patch.amount()).map(sent -> MoneyJson.read("amount", sent, units));
        return plans.change(
                actor,
                id,
                new PlanService.Edit(
                        Fields.required("version", patch.version()),
                        patch.name(),
                        amount,
                        Optional.ofNullable(patch.status()),
                        new Change<>(
                                patch.daysToPay().given(),
                                PlanTerms.days(patch.daysToPay().value()))));
    }

    @GetMapping("/plans/{id}/charges")
    @Operation(summary = "List a plan's charges, newest first; a member sees their own")
    Page<ChargeView> listCharges(Actor actor, @PathVariable UUID id, Paging paging) {
        return charges.list(
                actor, ChargeFilter.ALL.ofPlan(queries.plan(actor, id).id()), paging);
    }

    @GetMapping("/plans/{id}/periods")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "List what is paid, due and overdue in each of a plan's periods, newest first")
    Page<PlanQueries.PeriodView> listPlanPeriods(Actor actor, @PathVariable UUID id, Paging paging) {
        return Page.of(queries.periodsOf(actor, id), paging);
    }
}
