package org.crewbook.shifts.web.hours;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shifts.application.hours.DutyQueries;
import org.crewbook.shifts.application.hours.DutyService;
import org.crewbook.shifts.application.hours.DutySettlementService;
import org.crewbook.shifts.application.hours.DutyView;
import org.crewbook.shifts.application.hours.Reckoning;
import org.crewbook.shifts.domain.hours.DutyTerms;
import org.crewbook.shifts.domain.hours.Exemption;
import org.crewbook.shifts.domain.hours.Hours;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/duties", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Hours")
class DutyApiController {

    record DutyToSet(
            @Nullable String name,
            @Nullable UUID groupId,
            @Nullable String hours,
            @Nullable String every,
            @Nullable String start,
            @Nullable Long version) {

        DutyTerms read() {
            return DutyTerms.typed(name, groupId, () -> Hours.typed(hours, Money::parse), every, start);
        }
    }

    record ExemptionToAdd(
            @Nullable PersonId personId,
            @Nullable String start,
            @Nullable String end) {}

    record DutyReminder(@Nullable String on, @Nullable String text) {}

    record DutyReminded(int recipients) {}

    /** With the fingerprint of a preview, it is refused if that has changed. */
    record DutyToCharge(
            @Nullable String on,
            @Nullable UUID fundId,
            @Nullable MoneyJson rate,
            @Nullable String fingerprint) {}

    private final DutyService duties;
    private final DutyQueries queries;
    private final DutySettlementService settlements;
    private final UnitService units;
    private final Wordings wordings;

    DutyApiController(
            DutyService duties,
            DutyQueries queries,
            DutySettlementService settlements,
            UnitService units,
            Wordings wordings) {
        this.duties = duties;
        this.queries = queries;
        this.settlements = settlements;
        this.units = units;
        this.wordings = wordings;
    }

    @GetMapping
    @Operation(summary = "List duties by name")
    Page<DutyView> listDuties(Paging paging) {
        return Page.of(queries.all(), paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a duty")
    DutyView readDuty(@PathVariable UUID id) {
        return queries.get(id);
    }

    @PostMapping
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Ask a group, or everyone, for hours every MONTH or YEAR")
    @Idempotent
    DutyView addDuty(Actor actor, @RequestBody DutyToSet body) {
        return duties.create(actor, body.read());
    }

    @PutMapping("/{id}")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Change a duty")
    DutyView changeDuty(Actor actor, @PathVariable UUID id, @RequestBody DutyToSet body) {
        return duties.change(actor, id, Fields.required("version", body.version()), body.read());
    }

    @DeleteMapping("/{id}")
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a duty; hours and charges stay")
    void deleteDuty(Actor actor, @PathVariable UUID id) {
        duties.delete(actor, id);
    }

    @GetMapping("/{id}/standing")
    @Operation(summary = "See who is behind in the period that has a day, as a coordinator or a treasurer")
    DutyView.Standing readDutyStanding(Actor actor, @PathVariable UUID id, @RequestParam @Nullable String on) {
        return queries.standing(actor, id, Fields.optionalDate("on", on));
    }

    @PostMapping("/{id}/exemptions")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Exempt someone from a day on, or between two")
    @Idempotent
    DutyView.Exempted addExemption(Actor actor, @PathVariable UUID id, @RequestBody ExemptionToAdd body) {
        return duties.exempt(
                actor,
                id,
                Exemption.of(
                        Fields.required("personId", body.personId()),
                        Fields.date("start", body.start()),
                        Fields.optionalDate("end", body.end()).orElse(null)));
    }

    @DeleteMapping("/{id}/exemptions/{exemptionId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove an exemption")
    void removeExemption(Actor actor, @PathVariable UUID id, @PathVariable UUID exemptionId) {
        duties.dropExemption(actor, id, exemptionId);
    }

    @PostMapping("/{id}/reminders")
    @Operation(summary = "Write to those who are behind in the period that has a day")
    @Idempotent
    DutyReminded remindOfDuty(Actor actor, @PathVariable UUID id, @RequestBody DutyReminder body) {
        return new DutyReminded(duties.writeToThoseBehind(actor, id, Fields.date("on", body.on()), body.text()));
    }

    @PostMapping("/{id}/charges/preview")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "See what the hours missing from a period that is over would cost")
    @Idempotent
    Reckoning previewDutyCharges(Actor actor, @PathVariable UUID id, @RequestBody DutyToCharge body) {
        return settlements.preview(actor, id, termsOf(body));
    }

    @PostMapping("/{id}/charges")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Charge for the hours missing from a period that is over, once")
    @Idempotent
    Reckoning chargeForDuty(Actor actor, @PathVariable UUID id, @RequestBody DutyToCharge body, Locale language) {
        return settlements.settle(actor, id, termsOf(body), body.fingerprint(), wordings.in(language));
    }

    private DutySettlementService.Terms termsOf(DutyToCharge body) {
        return new DutySettlementService.Terms(
                Fields.date("on", body.on()),
                Fields.required("fundId", body.fundId()),
                MoneyJson.read("rate", body.rate(), units));
    }
}
