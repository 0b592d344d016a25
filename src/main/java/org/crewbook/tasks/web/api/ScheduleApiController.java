package org.crewbook.tasks.web.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.RecurrenceFields;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.query.ScheduleQueries;
import org.crewbook.tasks.application.query.ScheduleView;
import org.crewbook.tasks.application.schedule.ScheduleService;
import org.crewbook.tasks.domain.schedule.Chore;
import org.crewbook.tasks.domain.schedule.ChorePreset;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/schedules", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Schedules")
class ScheduleApiController {

    record ScheduleFields(
            @Schema(description = "With PATCH only") @Nullable
            Long version,

            Change<String> title,
            Change<String> description,
            @Nullable RecurrenceFields recurrence,
            Change<List<PersonId>> rotation,

            @Nullable Boolean paused,

            @Schema(description = "Skip a date while one of its tasks is still open", defaultValue = "false") @Nullable
            Boolean keepOneOpen,

            Change<UUID> projectId,
            Change<List<String>> labels,
            Change<List<String>> checklist) {

        Chore appliedTo(Optional<ScheduleView> saved) {
            List<PersonId> people = requireNonNullElse(
                    rotation.appliedTo(saved.map(ScheduleView::rotation).orElse(null)), List.of());
            return Chore.typed(
                            title.appliedTo(saved.map(ScheduleView::title).orElse(null)),
                            description.appliedTo(
                                    saved.map(ScheduleView::description).orElse(null)),
                            () -> recurrence != null
                                    ? recurrence.read()
                                    : saved.map(ScheduleView::recurrence)
                                            .orElseThrow(() -> Fields.missing("recurrence")),
                            people.stream()
                                    .map(person -> Fields.required("rotation", person))
                                    .toList())
                    .keepingOneOpen(requireNonNullElse(
                            keepOneOpen, saved.map(ScheduleView::keepOneOpen).orElse(false)))
                    .startingWith(ChorePreset.typed(
                            projectId.appliedTo(
                                    saved.map(ScheduleView::projectId).orElse(null)),
                            requireNonNullElse(
                                    labels.appliedTo(
                                            saved.map(ScheduleView::labels).orElse(null)),
                                    List.of()),
                            requireNonNullElse(
                                    checklist.appliedTo(
                                            saved.map(ScheduleView::checklist).orElse(null)),
                                    List.of())));
        }
    }

    private final ScheduleService schedules;
    private final ScheduleQueries queries;

    ScheduleApiController(ScheduleService schedules, ScheduleQueries queries) {
        this.schedules = schedules;
        this.queries = queries;
    }

    @GetMapping
    @Operation(summary = "List schedules by title")
    Page<ScheduleView> listSchedules(Actor actor, Paging paging) {
        return queries.list(actor, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a schedule")
    ScheduleView readSchedule(Actor actor, @PathVariable UUID id) {
        return queries.get(actor, id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a schedule; a task that is due today is made at once")
    @Idempotent
    ScheduleView createSchedule(Actor actor, @RequestBody ScheduleFields body) {
        return schedules.create(actor, body.appliedTo(Optional.empty()), Boolean.TRUE.equals(body.paused()));
    }

    @PatchMapping("/{id}")
    @Operation(summary = "Change, pause or resume a schedule")
    ScheduleView changeSchedule(Actor actor, @PathVariable UUID id, @RequestBody ScheduleFields patch) {
        ScheduleView saved = queries.get(actor, id);
        return schedules.change(
                actor,
                id,
                Fields.required("version", patch.version()),
                patch.appliedTo(Optional.of(saved)),
                requireNonNullElse(patch.paused(), saved.paused()));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a schedule; the tasks it made stay")
    void deleteSchedule(Actor actor, @PathVariable UUID id) {
        schedules.delete(actor, id);
    }
}
