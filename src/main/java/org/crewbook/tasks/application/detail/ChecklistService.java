package org.crewbook.tasks.application.detail;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.TaskLocks;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent.StepAdded;
import org.crewbook.tasks.domain.TaskEvent.StepRemoved;
import org.crewbook.tasks.domain.TaskEvent.StepTicked;
import org.crewbook.tasks.domain.TaskEvent.StepUnticked;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.detail.ChecklistStep;
import org.crewbook.tasks.domain.detail.ChecklistStepRepository;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** People break a task into steps and tick them off. */
@Service
public class ChecklistService {

    /** One step. */
    @Schema(name = "Step")
    public record StepView(UUID id, String step, boolean done) {}

    private final ChecklistStepRepository steps;
    private final TaskLocks locks;
    private final TaskEventPublisher events;
    private final TaskQueries tasks;
    private final JdbcClient jdbc;

    ChecklistService(
            ChecklistStepRepository steps,
            TaskLocks locks,
            TaskEventPublisher events,
            TaskQueries tasks,
            JdbcClient jdbc) {
        this.steps = steps;
        this.locks = locks;
        this.events = events;
        this.tasks = tasks;
        this.jdbc = jdbc;
    }

    public List<StepView> of(Actor reader, long taskId) {
        return jdbc.sql("SELECT id, title AS step, done FROM task_step WHERE task_id = ? ORDER BY position")
                .param(tasks.require(TaskScope.of(reader), taskId))
                .query((row, number) ->
                        new StepView(Columns.uuid(row, "id"), row.getString("step"), row.getBoolean("done")))
                .list();
    }

    @Transactional
    public StepView add(Actor actor, long taskId, @Nullable String title) {
        Task task = locks.lock(actor, taskId);
        DetailRules.requireRoomFor("step", steps.countByTaskId(taskId), DetailRules.MOST_STEPS);
        ChecklistStep step = steps.save(new ChecklistStep(task, title));
        events.publish(actor, new StepAdded(taskId, step.title()));
        return view(step);
    }

    @Transactional
    public StepView mark(Actor actor, long taskId, UUID id, boolean done) {
        locks.lock(actor, taskId);
        ChecklistStep step = steps.findByIdAndTaskId(id, taskId).orElseThrow(TaskRefusals::partNotFound);
        if (step.isDone() == done) {
            return view(step);
        }
        step.mark(done);
        events.publish(actor, done ? new StepTicked(taskId, step.title()) : new StepUnticked(taskId, step.title()));
        return view(step);
    }

    @Transactional
    public void remove(Actor actor, long taskId, UUID id) {
        locks.lock(actor, taskId);
        ChecklistStep step = steps.findByIdAndTaskId(id, taskId).orElseThrow(TaskRefusals::partNotFound);
        steps.delete(step);
        events.publish(actor, new StepRemoved(taskId, step.title()));
    }

    private static StepView view(ChecklistStep step) {
        return new StepView(step.id(), step.title(), step.isDone());
    }
}
