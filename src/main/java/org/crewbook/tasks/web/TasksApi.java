package org.crewbook.tasks.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.TaskEdit;
import org.crewbook.tasks.application.TaskFilter;
import org.crewbook.tasks.application.TaskQueries;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.TaskView;
import org.crewbook.tasks.domain.TaskDetails;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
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
@RequestMapping(path = Requests.API + "/tasks", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Tasks")
class TasksApi {

    record TaskToCreate(
            @Nullable String title,
            @Nullable String description,
            @Nullable PersonId assigneeId) {}

    record TaskPatch(
            @Nullable Long version, Change<String> title, Change<String> description, Change<PersonId> assigneeId) {}

    record Assignment(Change<PersonId> personId) {}

    private final TaskService tasks;
    private final TaskQueries queries;

    TasksApi(TaskService tasks, TaskQueries queries) {
        this.tasks = tasks;
        this.queries = queries;
    }

    @GetMapping
    @Operation(summary = "List tasks, newest first")
    Page<TaskView> listTasks(
            @RequestParam @Parameter(description = "OPEN or COMPLETED") @Nullable String state,
            @RequestParam @Parameter(description = "A person's id, or none") @Nullable String assignee,
            Paging paging) {
        return queries.list(TaskFilter.of(state, assignee), paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a task")
    TaskView readTask(@PathVariable long id) {
        return queries.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a task")
    TaskView createTask(Actor actor, @RequestBody TaskToCreate body, Idempotency idempotency) {
        return idempotency.once(
                () -> tasks.create(actor, TaskDetails.typed(body.title(), body.description()), body.assigneeId()));
    }

    @PatchMapping("/{id}")
    @Operation(summary = "Change a task; a null assigneeId unassigns it")
    TaskView changeTask(@PathVariable long id, @RequestBody TaskPatch patch) {
        return tasks.edit(
                id,
                new TaskEdit(
                        Fields.required("version", patch.version()),
                        patch.title(),
                        patch.description(),
                        patch.assigneeId()));
    }

    @PutMapping("/{id}/assignee")
    @Operation(summary = "Assign a task, or with a null personId unassign it")
    TaskView assignTask(@PathVariable long id, @RequestBody Assignment body) {
        if (!body.personId().given()) {
            throw Fields.missing("personId");
        }
        return tasks.assign(id, body.personId().value());
    }

    @PostMapping("/{id}/complete")
    @Operation(summary = "Complete a task")
    TaskView completeTask(@PathVariable long id, Idempotency idempotency) {
        return idempotency.once(() -> tasks.complete(id));
    }

    @PostMapping("/{id}/reopen")
    @Operation(summary = "Reopen a task, if its assignee has room")
    TaskView reopenTask(
            @PathVariable long id,
            @RequestParam(defaultValue = "false") @Parameter(description = "Take it from its assignee first")
                    boolean unassigned,
            Idempotency idempotency) {
        return idempotency.once(() -> unassigned ? tasks.reopenUnassigned(id) : tasks.reopen(id));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a task")
    void deleteTask(@PathVariable long id) {
        tasks.delete(id);
    }
}
