package org.crewbook.tasks.application.detail;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.TaskDesk;
import org.crewbook.tasks.application.find.TaskQueries;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.crewbook.tasks.domain.detail.Step;
import org.crewbook.tasks.domain.detail.Steps;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** People break a task into steps and tick them off. */
@Service
public class Checklist {

    /** One step. */
    @Schema(name = "Step")
    public record StepView(UUID id, String step, boolean done) {}

    private final Steps steps;
    private final TaskDesk desk;
    private final TaskQueries tasks;
    private final JdbcClient jdbc;

    Checklist(Steps steps, TaskDesk desk, TaskQueries tasks, JdbcClient jdbc) {
        this.steps = steps;
        this.desk = desk;
        this.tasks = tasks;
        this.jdbc = jdbc;
    }

    public List<StepView> of(long taskId) {
        return jdbc.sql("SELECT id, title AS step, done FROM task_step WHERE task_id = ? ORDER BY position")
                .param(tasks.require(taskId))
                .query((row, number) ->
                        new StepView(Columns.uuid(row, "id"), row.getString("step"), row.getBoolean("done")))
                .list();
    }

    @Transactional
    public StepView add(Actor actor, long taskId, @Nullable String title) {
        Task task = desk.checkOut(taskId);
        DetailRules.requireRoomFor("step", steps.countByTaskId(taskId), DetailRules.MOST_STEPS);
        return record(actor, task, steps.save(new Step(task, title)), TaskEvent.Kind.STEP_ADDED);
    }

    @Transactional
    public StepView mark(Actor actor, long taskId, UUID id, boolean done) {
        Task task = desk.checkOut(taskId);
        Step step = steps.findByIdAndTaskId(id, taskId).orElseThrow(TaskRefusals::partNotFound);
        if (step.isDone() == done) {
            return view(step);
        }
        step.mark(done);
        return record(actor, task, step, done ? TaskEvent.Kind.STEP_DONE : TaskEvent.Kind.STEP_UNDONE);
    }

    @Transactional
    public void remove(Actor actor, long taskId, UUID id) {
        Task task = desk.checkOut(taskId);
        Step step = steps.findByIdAndTaskId(id, taskId).orElseThrow(TaskRefusals::partNotFound);
        steps.delete(step);
        record(actor, task, step, TaskEvent.Kind.STEP_REMOVED);
    }

    private StepView record(Actor actor, Task task, Step step, TaskEvent.Kind kind) {
        desk.record(actor, List.of(TaskEvent.of(task, kind, step.title())));
        return view(step);
    }

    private static StepView view(Step step) {
        return new StepView(step.id(), step.title(), step.isDone());
    }
}
