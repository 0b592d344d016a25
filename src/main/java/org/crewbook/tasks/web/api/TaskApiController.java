package org.crewbook.tasks.web.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.NewTask;
import org.crewbook.tasks.application.RewardService;
import org.crewbook.tasks.application.TaskBinService;
import org.crewbook.tasks.application.TaskCompletionService;
import org.crewbook.tasks.application.TaskEdit;
import org.crewbook.tasks.application.TaskPlacement;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.DetailChanges;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/tasks", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Tasks")
class TaskApiController {

    record RewardOffer(@Nullable MoneyJson amount, @Nullable UUID fromAccountId) {

        RewardService.Offer read(UnitService units) {
            return new RewardService.Offer(
                    MoneyJson.read("amount", amount, units), Fields.required("fromAccountId", fromAccountId));
        }
    }

    /** What both creating and changing a task take. */
    record TaskFields(
            @Schema(description = "With PATCH only") @Nullable
            Long version,

            Change<String> title,
            Change<String> description,
            Change<PersonId> assigneeId,

            @JsonProperty("wait") @Schema(description = "Queue it if the assignee is full") @Nullable
            Boolean queue,

            Change<String> due,
            Change<String> priority,
            Change<String> project,
            Change<List<String>> labels,

            @Schema(description = "With POST only") @Nullable
            RewardOffer reward,

            Change<String> start,
            Change<UUID> projectId,

            @Schema(description = "A done column completes it, and another reopens it")
            Change<UUID> columnId,

            Change<Long> parentId) {

        TaskEdit edit() {
            return new TaskEdit(
                    new DetailChanges(title, description, start, due, priority, labels),
                    new TaskPlacement(project, projectId, columnId, parentId),
                    assigneeId,
                    WhenFull.queueIf(queue));
        }
    }

    private final TaskService tasks;
    private final TaskCompletionService completion;
    private final TaskQueries queries;
    private final RewardService rewards;
    private final UnitService units;
    private final TaskBinService bin;

    TaskApiController(
            TaskService tasks,
            TaskCompletionService completion,
            TaskQueries queries,
            RewardService rewards,
            UnitService units,
            TaskBinService bin) {
        this.tasks = tasks;
        this.completion = completion;
        this.queries = queries;
        this.rewards = rewards;
        this.units = units;
        this.bin = bin;
    }

    @GetMapping
    @Operation(summary = "List, filter and search tasks; newest first unless sorted")
    Page<TaskView> listTasks(Actor actor, @ParameterObject TaskFilter filter, Paging paging) {
        return queries.list(actor, filter, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a task")
    TaskView readTask(Actor actor, @PathVariable long id) {
        return queries.get(TaskScope.of(actor), id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a task")
    TaskView createTask(Actor actor, @RequestBody TaskFields body, Idempotency idempotency) {
        NewTask wanted = body.edit().asNew();
        RewardOffer reward = body.reward();
        return idempotency.once(() ->
                reward == null ? tasks.create(actor, wanted) : rewards.createTask(actor, wanted, reward.read(units)));
    }

    @PatchMapping("/{id}")
    @Operation(summary = "Change a task; a null assigneeId unassigns it")
    TaskView changeTask(Actor actor, @PathVariable long id, @RequestBody TaskFields patch) {
        return tasks.edit(actor, id, Fields.required("version", patch.version()), patch.edit());
    }

    @PostMapping("/{id}/complete")
    @Operation(summary = "Complete a task")
    @Idempotent
    TaskView completeTask(
            Actor actor,
            @PathVariable long id,
            @RequestParam @Parameter(description = "Who did it, if it is unassigned; they earn its reward") @Nullable
                    String doerId,
            @RequestParam(defaultValue = "false")
                    @Parameter(description = "Complete its open subtasks too; not with doerId")
                    boolean withSubtasks) {
        if (withSubtasks && doerId != null) {
            throw Fields.invalid("doerId");
        }
        return withSubtasks
                ? completion.completeWithSubtasks(actor, id)
                : completion
                        .complete(actor, id, PersonId.chosen("doerId", doerId))
                        .task();
    }

    @PostMapping("/{id}/reopen")
    @Operation(summary = "Reopen a task, if its assignee has room")
    @Idempotent
    TaskView reopenTask(
            Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "false") @Parameter(description = "Take it from its assignee first")
                    boolean unassigned,
            @RequestParam(defaultValue = "false") @Parameter(description = "Queue it if they are full") boolean wait) {
        return unassigned
                ? completion.reopenUnassigned(actor, id)
                : completion.reopen(actor, id, WhenFull.queueIf(wait));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Move a task and its subtasks to the bin, for 30 days")
    void deleteTask(Actor actor, @PathVariable long id) {
        bin.delete(actor, id);
    }

    @PostMapping("/{id}/restore")
    @Operation(summary = "Take a task out of the bin; if its assignee is full, it joins their queue")
    @Idempotent
    TaskView restoreTask(Actor actor, @PathVariable long id) {
        return bin.restore(actor, id);
    }

    @PostMapping("/{id}/reward")
    @Operation(summary = "Put a reward on a task; it moves into escrow")
    @Idempotent
    TaskView offerReward(Actor actor, @PathVariable long id, @RequestBody RewardOffer body) {
        return rewards.offer(actor, id, body.read(units));
    }

    @PostMapping("/{id}/reward/approve")
    @Operation(summary = "Pay the reward of a completed task to its assignee; for the funder or a treasurer")
    @Idempotent
    TaskView approveReward(Actor actor, @PathVariable long id) {
        return rewards.approve(actor, id, OptionalLong.empty());
    }

    @DeleteMapping("/{id}/reward")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Withdraw a reward; for the funder or a treasurer")
    void withdrawReward(Actor actor, @PathVariable long id) {
        rewards.withdraw(actor, id);
    }
}
