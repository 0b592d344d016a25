package org.crewbook.shifts.web.hours;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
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
import org.crewbook.shifts.DutyProgress;
import org.crewbook.shifts.application.hours.HoursPaymentService;
import org.crewbook.shifts.application.hours.Reckoning;
import org.crewbook.shifts.application.hours.WorkQueries;
import org.crewbook.shifts.application.hours.WorkService;
import org.crewbook.shifts.application.hours.WorkView;
import org.crewbook.shifts.domain.hours.DutyPeriod;
import org.crewbook.shifts.domain.hours.Hours;
import org.crewbook.shifts.domain.hours.WorkEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Hours")
class HoursApiController {

    record HoursWorked(String worked, List<DutyProgress.Progress> duties) {}

    record WorkToLog(
            @Nullable PersonId personId,
            @Nullable String date,
            @Nullable String hours,
            @Nullable String text) {}

    /** With the fingerprint of a preview, it is refused if that has changed. */
    record HoursToPay(
            @Nullable String from,
            @Nullable String to,
            @Nullable UUID fundId,
            @Nullable MoneyJson rate,
            @Nullable String fingerprint) {}

    private final WorkService work;
    private final WorkQueries queries;
    private final HoursPaymentService payments;
    private final DutyProgress duties;
    private final PeopleDirectory people;
    private final UnitService units;
    private final Wordings wordings;

    HoursApiController(
            WorkService work,
            WorkQueries queries,
            HoursPaymentService payments,
            DutyProgress duties,
            PeopleDirectory people,
            UnitService units,
            Wordings wordings) {
        this.work = work;
        this.queries = queries;
        this.payments = payments;
        this.duties = duties;
        this.people = people;
        this.units = units;
        this.wordings = wordings;
    }

    @GetMapping("/hours/{personId}")
    @Operation(summary = "Read someone's approved hours between two days, and how their duties stand today")
    HoursWorked readHours(
            Actor actor,
            @PathVariable PersonId personId,
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String to) {
        Hours worked = queries.worked(
                actor,
                people.get(actor, personId).id(),
                Fields.optionalDate("from", from),
                Fields.optionalDate("to", to));
        return new HoursWorked(worked.toString(), duties.of(actor, personId));
    }

    @GetMapping("/work-entries")
    @Operation(summary = "List someone's hours, newest first; with toDecide, those that wait for the caller")
    Page<WorkView> listWorkEntries(
            Actor actor,
            @RequestParam @Nullable PersonId personId,
            @RequestParam(defaultValue = "false") boolean toDecide,
            Paging paging) {
        return toDecide
                ? queries.toDecide(actor, paging)
                : queries.of(actor, personId == null ? actor.id() : personId, paging);
    }

    @GetMapping("/work-entries/{id}")
    @Operation(summary = "Read an entry of hours")
    WorkView readWorkEntry(Actor actor, @PathVariable UUID id) {
        return queries.get(actor, id);
    }

    @PostMapping("/work-entries")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Log work for approval, or as a coordinator someone else's, which counts at once")
    @Idempotent
    WorkView logWork(Actor actor, @RequestBody WorkToLog body) {
        return work.log(
                actor,
                Objects.requireNonNullElse(body.personId(), actor.id()),
                WorkEntry.Work.typed(body.date(), () -> Hours.typed(body.hours(), Money::parse), body.text()));
    }

    @PostMapping("/work-entries/{id}/approve")
    @Operation(summary = "Approve logged work, as an admin or a lead of one of the member's groups")
    @Idempotent
    WorkView approveWork(Actor actor, @PathVariable UUID id) {
        return work.decide(actor, id, WorkEntry.Status.APPROVED);
    }

    @PostMapping("/work-entries/{id}/decline")
    @Operation(summary = "Decline logged work")
    @Idempotent
    WorkView declineWork(Actor actor, @PathVariable UUID id) {
        return work.decide(actor, id, WorkEntry.Status.DECLINED);
    }

    @DeleteMapping("/work-entries/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove hours that are not paid")
    void removeWork(Actor actor, @PathVariable UUID id) {
        work.remove(actor, id);
    }

    @PostMapping("/hour-payments/preview")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "See what paying the unpaid hours between two days would pay")
    @Idempotent
    Reckoning previewHourPayment(Actor actor, @RequestBody HoursToPay body) {
        return payments.preview(actor, termsOf(body));
    }

    @PostMapping("/hour-payments")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Pay the unpaid hours between two days out of a fund")
    @Idempotent
    Reckoning payHours(Actor actor, @RequestBody HoursToPay body, Locale language) {
        return payments.pay(actor, termsOf(body), body.fingerprint(), wordings.in(language));
    }

    private HoursPaymentService.Terms termsOf(HoursToPay body) {
        return new HoursPaymentService.Terms(
                DutyPeriod.between(Fields.date("from", body.from()), Fields.date("to", body.to())),
                Fields.required("fundId", body.fundId()),
                MoneyJson.read("rate", body.rate(), units));
    }
}
