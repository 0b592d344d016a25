package org.crewbook.tasks.web.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.RequestFields;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.tasks.application.TaskPlanningService;
import org.crewbook.tasks.application.detail.WatchService;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskScope;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/tasks/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Tasks")
class TaskPlanningApiController {

    record Watching(boolean watching) {}

    private final TaskPlanningService planning;
    private final WatchService watches;
    private final TaskQueries queries;

    TaskPlanningApiController(TaskPlanningService planning, WatchService watches, TaskQueries queries) {
        this.planning = planning;
        this.watches = watches;
        this.queries = queries;
    }

    @GetMapping("/blockers")
    @Operation(summary = "List the tasks that this one waits for, as far as you may see them")
    Page<TaskView> listBlockers(Actor actor, @PathVariable long id, Paging paging) {
        TaskScope scope = TaskScope.of(actor);
        return Page.of(queries.blockersOf(scope, queries.require(scope, id)), paging);
    }

    @PutMapping("/blockers/{otherId}")
    @Operation(summary = "Make a task wait for another")
    TaskView addBlocker(Actor actor, @PathVariable long id, @PathVariable long otherId) {
        return planning.addBlocker(actor, id, otherId);
    }

    @DeleteMapping("/blockers/{otherId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop a task waiting for another")
    void removeBlocker(Actor actor, @PathVariable long id, @PathVariable long otherId) {
        planning.removeBlocker(actor, id, otherId);
    }

    @PutMapping("/helpers/{personId}")
    @Operation(summary = "Add a helper; the task takes one of their slots")
    TaskView addHelper(Actor actor, @PathVariable long id, @PathVariable PersonId personId) {
        try {
            return planning.addHelper(actor, id, personId);
        } catch (Refusal refusal) {
            throw RequestFields.renaming(refusal, Subject.ASSIGNEE, "personId");
        }
    }

    @DeleteMapping("/helpers/{personId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Let a helper go")
    void removeHelper(Actor actor, @PathVariable long id, @PathVariable PersonId personId) {
        planning.removeHelper(actor, id, personId);
    }

    @GetMapping("/watch")
    @Operation(summary = "Read whether you watch a task")
    Watching readTaskWatch(Actor actor, @PathVariable long id) {
        return new Watching(watches.isWatching(actor, id));
    }

    @PutMapping("/watch")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Watch a task")
    void watchTask(Actor actor, @PathVariable long id) {
        watches.watchTask(actor, id, true);
    }

    @DeleteMapping("/watch")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop watching a task")
    void unwatchTask(Actor actor, @PathVariable long id) {
        watches.watchTask(actor, id, false);
    }
}
