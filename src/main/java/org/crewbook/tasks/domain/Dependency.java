package org.crewbook.tasks.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One task waits for another. It stays while either is in the bin, so that restoring cannot close a cycle. */
@Entity
@Table(name = "task_dependency")
@SuppressWarnings("UnusedVariable") // The id is read only by JPA.
public class Dependency {

    @Id
    @GeneratedValue
    private @Nullable UUID id;

    private long taskId;
    private long blockerId;

    protected Dependency() {}

    Dependency(Task task, Task blocker) {
        this.taskId = task.id();
        this.blockerId = blocker.id();
    }

    public long taskId() {
        return taskId;
    }

    public long blockerId() {
        return blockerId;
    }
}
