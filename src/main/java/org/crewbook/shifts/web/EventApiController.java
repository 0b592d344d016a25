package org.crewbook.shifts.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shifts.application.EventService;
import org.crewbook.shifts.application.ShiftPlanningService;
import org.crewbook.shifts.domain.EventDetails;
import org.crewbook.shifts.domain.ShiftDetails;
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
@RequestMapping(path = Requests.API + "/events", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Shifts")
class EventApiController {

    record EventToPlan(
            @Nullable String name,
            @Nullable String description,
            @Nullable UUID groupId,
            @Nullable List<ShiftApiController.ShiftToPlan> shifts) {}

    record EventPatch(@Nullable Long version, Change<String> name, Change<String> description, Change<UUID> groupId) {}

    private final EventService events;
    private final ShiftPlanningService planning;

    EventApiController(EventService events, ShiftPlanningService planning) {
        this.events = events;
        this.planning = planning;
    }

    @GetMapping
    @Operation(summary = "List events, newest first")
    Page<EventService.EventView> listEvents(Paging paging) {
        return events.list(paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read an event")
    EventService.EventView readEvent(@PathVariable UUID id) {
        return events.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Plan an event with single shifts, as an admin or a lead of its group")
    @Idempotent
    EventService.EventView planEvent(Actor actor, @RequestBody EventToPlan body) {
        EventDetails details = EventDetails.typed(body.name(), body.description(), body.groupId());
        List<ShiftDetails> shifts = Stream.ofNullable(body.shifts())
                .flatMap(List::stream)
                .map(EventApiController::single)
                .toList();
        return events.create(actor, details, shifts);
    }

    @PatchMapping("/{id}")
    @Operation(summary = "Change an event")
    EventService.EventView changeEvent(Actor actor, @PathVariable UUID id, @RequestBody EventPatch body) {
        EventService.EventView last = events.get(id);
        return events.change(
                actor,
                id,
                Fields.required("version", body.version()),
                EventDetails.typed(
                        body.name().appliedTo(last.name()),
                        body.description().appliedTo(last.description()),
                        body.groupId().appliedTo(last.groupId())));
    }

    @PostMapping("/{id}/cancel")
    @Operation(summary = "Cancel those of an event's shifts that have not begun")
    @Idempotent
    EventService.EventView cancelEvent(Actor actor, @PathVariable UUID id) {
        planning.cancelEvent(actor, events.get(id).id());
        return events.get(id);
    }

    private static ShiftDetails single(ShiftApiController.@Nullable ShiftToPlan shift) {
        if (shift == null || shift.repeat() != null) {
            throw Fields.invalid("shifts");
        }
        return shift.read();
    }
}
