package org.crewbook.tasks.domain;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectColumn;

/** Takes in tasks from another program. The same rules hold as for any other, but it asks once for many tasks, and tells nobody. */
@DomainService
public class TaskIntake {

    private final TaskRepository tasks;
    private final SlotAllocator slots;

    TaskIntake(TaskRepository tasks, SlotAllocator slots) {
        this.tasks = tasks;
        this.slots = slots;
    }

    /** Comes before it is given to anyone. A column with a limit takes no task this way. */
    public void file(Task task, Project project, Optional<ProjectColumn> column) {
        task.requireNew();
        project.requireNotArchived();
        UUID columnId = column.filter(wanted -> wanted.taskLimit() == null)
                .map(ProjectColumn::id)
                .orElse(null);
        task.moveTo(new Position(project.id(), columnId, null));
    }

    /** They take a person's free slots in turn, and the rest join their queue. So do those that are to wait, until {@link #settle}. */
    public void takeIn(List<Task> arriving, Assignee assignee, Predicate<Task> toWait) {
        Workload workload = slots.workloadFor(arriving, assignee);
        int room = slots.roomIn(workload);
        long end = tasks.endOfQueue(assignee.id());
        for (Task task : arriving) {
            task.requireNew();
            if (room > 0 && !toWait.test(task)) {
                slots.give(task, workload);
                room--;
            } else {
                task.waitFor(assignee.id(), ++end);
            }
        }
    }

    /** A task that was finished elsewhere keeps who did it, and takes no slot. */
    public void takeInCompleted(Task task, Optional<PersonId> by, List<PersonId> helpers, Optional<Instant> at) {
        task.requireNew();
        helpers.forEach(task::addHelper);
        by.ifPresent(task::assignTo);
        task.complete(at.orElse(null));
    }

    /** Once the new tasks have their blockers and helpers, those that are ready take the slots that are left. */
    public void settle(Collection<PersonId> people) {
        slots.fill(slots.lock(people.stream()));
    }
}
