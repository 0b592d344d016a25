package org.crewbook.tasks.application;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.find.TaskQueries;
import org.crewbook.tasks.application.find.TaskView;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.Tasks;
import org.crewbook.tasks.domain.Workloads;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** What every use case on tasks starts and ends with: taking tasks out under lock, and recording what happened. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class TaskDesk {

    private final Tasks tasks;
    private final Workloads workloads;
    private final PeopleDirectory people;
    private final TaskQueries queries;
    private final TaskEventRecorder recorder;

    TaskDesk(
            Tasks tasks, Workloads workloads, PeopleDirectory people, TaskQueries queries, TaskEventRecorder recorder) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.people = people;
        this.queries = queries;
        this.recorder = recorder;
    }

    public Task checkOut(long id) {
        return checkOut(id, null);
    }

    public Task checkOut(long id, @Nullable PersonId nextHolder) {
        return checkOut(List.of(id), nextHolder).stream().findFirst().orElseThrow(TaskRefusals::notFound);
    }

    /** Locks the workloads that may be needed, all at once and in order, and then the tasks that exist. */
    public List<Task> checkOut(Collection<Long> ids, @Nullable PersonId nextHolder) {
        List<UUID> holders = Stream.concat(
                        queries.holdersOf(ids).stream(),
                        Stream.ofNullable(nextHolder).map(PersonId::value))
                .toList();
        if (!holders.isEmpty()) {
            workloads.lockAll(holders);
        }
        return tasks.lockAll(ids);
    }

    /** Refuses if any of the tasks, which are locked, is not for this actor to do that to. */
    public void permit(Actor actor, Safeguard.Intent intent, List<Task> chosen) {
        queries.safeguardsOf(chosen.stream().map(Task::id).toList())
                .forEach(safeguard -> safeguard.require(actor, intent));
    }

    public boolean wasPaidFor(Task task) {
        TaskView.Reward reward = queries.get(task.id()).reward();
        return reward != null && reward.status().equals("PAID");
    }

    public Assignee assignee(PersonId id) {
        return new Assignee(id, people.require("assigneeId", id).name());
    }

    /**
     * Writes the history, and tells those concerned.
     *
     * @param actor none when the clock did it
     */
    public void record(@Nullable Actor actor, List<TaskEvent> events) {
        tasks.flush();
        recorder.record(actor, events);
    }

    public TaskView conclude(Actor actor, Task task, List<TaskEvent> events) {
        record(actor, events);
        return queries.get(task.id());
    }
}
