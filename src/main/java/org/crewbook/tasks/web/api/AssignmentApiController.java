package org.crewbook.tasks.web.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.RequestFields;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.tasks.application.BulkTaskService;
import org.crewbook.tasks.application.TaskAssignmentService;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/tasks", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Tasks")
class AssignmentApiController {

    record Assignment(
            Change<PersonId> personId,

            @JsonProperty("wait") @Schema(description = "Queue it if they are full") @Nullable
            Boolean queue,

            @Schema(description = "Refuse if someone else has it by now; null means nobody")
            Change<PersonId> expectedHolderId) {}

    record QueuePlace(
            @Schema(description = "Counted from 1") @Nullable
            Long place) {}

    record BulkRequest(
            @Nullable List<Long> ids,
            BulkTaskService.@Nullable Action action,
            Change<PersonId> personId,

            @Schema(description = "For LABEL: the labels to add") @Nullable
            List<String> labels,

            @Schema(description = "For PROJECT; null means none")
            Change<UUID> projectId,

            @Schema(description = "For DUE; null means none")
            Change<String> due) {

        String value(BulkTaskService.Action wanted) {
            return switch (wanted) {
                case PROJECT -> Objects.toString(stated("projectId", projectId), "");
                case DUE -> Objects.toString(stated("due", due), "");
                default -> "";
            };
        }
    }

    record BulkResult(int count) {}

    private final TaskAssignmentService assignments;
    private final BulkTaskService bulk;

    AssignmentApiController(TaskAssignmentService assignments, BulkTaskService bulk) {

        this.assignments = assignments;
        this.bulk = bulk;
    }

    @PutMapping("/{id}/assignee")
    @Operation(summary = "Assign a task, or with a null personId unassign it")
    TaskView assignTask(Actor actor, @PathVariable long id, @RequestBody Assignment body) {
        return byPersonId(() -> assignments.assign(
                actor,
                id,
                stated("personId", body.personId()),
                WhenFull.queueIf(body.queue()),
                body.expectedHolderId()));
    }

    @PostMapping("/{id}/claim")
    @Operation(summary = "Take a task that nobody has")
    @Idempotent
    TaskView claimTask(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "false") @Parameter(description = "Queue it if you are full") boolean wait) {
        return assignments.claim(actor, id, WhenFull.queueIf(wait));
    }

    @PostMapping("/{id}/share")
    @Operation(summary = "Assign a task to whoever has the most room")
    @Idempotent
    TaskView shareTask(Actor actor, @PathVariable long id) {
        return assignments.assignToRoomiest(actor, id, Change.none());
    }

    @PutMapping("/{id}/place")
    @Operation(summary = "Move a waiting task within its queue")
    TaskView reorderTask(Actor actor, @PathVariable long id, @RequestBody QueuePlace body) {
        return assignments.reorder(actor, id, Fields.required("place", body.place()));
    }

    @PostMapping("/bulk")
    @Operation(summary = "Assign, complete, label, move, date or delete up to 500 tasks: all of them or none")
    BulkResult changeTasks(Actor actor, @RequestBody BulkRequest body, Idempotency idempotency) {
        BulkTaskService.Action action = Fields.required("action", body.action());
        BulkTaskService.Order order = new BulkTaskService.Order(
                Fields.required("ids", body.ids()),
                action,
                action == BulkTaskService.Action.ASSIGN ? stated("personId", body.personId()) : null,
                requireNonNullElse(body.labels(), List.of()),
                body.value(action),
                Optional.empty());
        return idempotency.once(() -> byPersonId(() -> new BulkResult(bulk.apply(actor, order))));
    }

    /** Null means none, so it has to be said. */
    private static <T> @Nullable T stated(String field, Change<T> change) {
        if (!change.given()) {
            throw Fields.missing(field);
        }
        return change.value();
    }

    private static <T> T byPersonId(Supplier<T> useCase) {
        try {
            return useCase.get();
        } catch (Refusal refusal) {
            throw RequestFields.renaming(refusal, Subject.ASSIGNEE, "personId");
        }
    }
}
