package org.crewbook.tasks.domain.detail;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.crewbook.tasks.domain.Task;
import org.jspecify.annotations.Nullable;

/** One line of a task's checklist. */
@Entity
@Table(name = "task_step")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class ChecklistStep {

    @Id
    @GeneratedValue
    private @Nullable UUID id;

    private long taskId;
    private String title;
    private boolean done;

    @Column(insertable = false, updatable = false)
    private long position;

    protected ChecklistStep() {}

    public ChecklistStep(Task task, @Nullable String title) {
        this.taskId = task.id();
        this.title = DetailRules.STEP.accept(title);
    }

    public UUID id() {
        return requireNonNull(id);
    }

    public long taskId() {
        return taskId;
    }

    public String title() {
        return title;
    }

    public boolean isDone() {
        return done;
    }

    public void mark(boolean nowDone) {
        done = nowDone;
    }
}
