package org.crewbook.shifts.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.RecurrenceFields;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.application.EventService;
import org.crewbook.shifts.application.ShiftPlanningService;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.application.ShiftRulesService;
import org.crewbook.shifts.application.ShiftView;
import org.crewbook.shifts.application.SignUpService;
import org.crewbook.shifts.domain.ShiftDetails;
import org.crewbook.shifts.domain.TimeSpan;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Shifts")
class ShiftApiController {

    /** With {@code repeat}, it is the first of a series, which keeps its time on the organisation's clock. */
    record ShiftToPlan(
            @Nullable String title,
            @Nullable String place,
            @Nullable String start,
            @Nullable String end,
            @Nullable Long places,
            @Nullable UUID groupId,
            @Nullable Long noticeHours,
            @Nullable UUID eventId,
            @Nullable ShiftRepeat repeat) {

        ShiftDetails read() {
            return ShiftDetails.typed(
                    title,
                    place,
                    () -> new TimeSpan(Fields.instant("start", start), Fields.instant("end", end)),
                    () -> Fields.required("places", places),
                    groupId,
                    () -> requireNonNullElse(noticeHours, 0L));
        }
    }

    record ShiftRepeat(
            @Nullable String every,
            @Nullable Long interval,
            @Nullable List<String> weekdays,
            @Nullable String lastDay) {}

    record ShiftPatch(
            @Nullable Long version,
            Change<String> title,
            Change<String> place,
            @Nullable String start,
            @Nullable String end,
            @Nullable Long places,
            Change<UUID> groupId,
            @Nullable Long noticeHours,
            @Nullable Boolean following) {

        ShiftDetails appliedTo(ShiftView last) {
            return new ShiftToPlan(
                            title.appliedTo(last.title()),
                            place.appliedTo(last.place()),
                            requireNonNullElse(start, last.start().toString()),
                            requireNonNullElse(end, last.end().toString()),
                            requireNonNullElse(places, (long) last.places()),
                            groupId.appliedTo(last.groupId()),
                            requireNonNullElse(noticeHours, (long) last.noticeHours()),
                            null,
                            null)
                    .read();
        }
    }

    record ShiftCancellation(@Nullable Boolean following) {}

    record ShiftSetting(@Nullable Long mostHours) {}

    private final ShiftPlanningService planning;
    private final SignUpService signUps;
    private final ShiftRulesService rules;
    private final ShiftQueries shifts;
    private final EventService events;
    private final Coordinators coordinators;
    private final SettingsService settings;

    ShiftApiController(
            ShiftPlanningService planning,
            SignUpService signUps,
            ShiftRulesService rules,
            ShiftQueries shifts,
            EventService events,
            Coordinators coordinators,
            SettingsService settings) {
        this.planning = planning;
        this.signUps = signUps;
        this.rules = rules;
        this.shifts = shifts;
        this.events = events;
        this.coordinators = coordinators;
        this.settings = settings;
    }

    @GetMapping("/shifts")
    @Operation(summary = "List shifts by their start, between two days, of an event or of a person")
    Page<ShiftView> listShifts(
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String to,
            @RequestParam @Nullable UUID eventId,
            @RequestParam @Nullable PersonId personId,
            Paging paging) {
        return shifts.list(
                new ShiftQueries.Filter(
                        Fields.optionalDate("from", from).orElse(null),
                        Fields.optionalDate("to", to).orElse(null),
                        eventId,
                        personId),
                paging);
    }

    @GetMapping("/shifts/{id}")
    @Operation(summary = "Read a shift")
    ShiftView readShift(@PathVariable UUID id) {
        return shifts.get(id);
    }

    @PostMapping("/shifts")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Plan a shift or a series, as an admin or a lead of its event's group; the reply is the first")
    @Idempotent
    ShiftView planShift(Actor actor, @RequestBody ShiftToPlan body) {
        coordinators.requireCoordinates(actor, body.eventId());
        ShiftDetails first = body.read();
        ShiftRepeat repeat = body.repeat();
        ZoneId zone = settings.current().timeZone();
        List<ShiftDetails> planned = repeat == null
                ? List.of(first)
                : first.repeated(
                        new RecurrenceFields(
                                        repeat.every(),
                                        repeat.interval(),
                                        repeat.weekdays(),
                                        first.time().dayIn(zone).toString())
                                .read(),
                        Fields.date("lastDay", repeat.lastDay()),
                        zone);
        return shifts.get(planning.plan(actor, planned, events.requireIfGiven(body.eventId()), repeat != null)
                .get(0));
    }

    @PatchMapping("/shifts/{id}")
    @Operation(summary = "Change a shift, and with following the rest of its series")
    ShiftView changeShift(Actor actor, @PathVariable UUID id, @RequestBody ShiftPatch body) {
        planning.change(
                actor,
                id,
                Fields.required("version", body.version()),
                body.appliedTo(shifts.get(id)),
                Boolean.TRUE.equals(body.following()));
        return shifts.get(id);
    }

    @PostMapping("/shifts/{id}/cancel")
    @Operation(summary = "Cancel a shift, and with following the rest of its series")
    @Idempotent
    ShiftView cancelShift(
            Actor actor, @PathVariable UUID id, @RequestBody(required = false) @Nullable ShiftCancellation body) {
        planning.cancel(actor, id, body != null && Boolean.TRUE.equals(body.following()));
        return shifts.get(id);
    }

    @GetMapping("/settings/shifts")
    @Operation(summary = "Read the most hours that anyone may work in any 24")
    ShiftSetting readShiftSetting() {
        return new ShiftSetting(rules.mostHours().map(Long::valueOf).orElse(null));
    }

    @PutMapping("/settings/shifts")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Set the most hours in any 24; with none, there is no limit")
    ShiftSetting changeShiftSetting(Actor actor, @RequestBody ShiftSetting body) {
        signUps.limitHours(actor, Optional.ofNullable(body.mostHours()));
        return body;
    }
}
