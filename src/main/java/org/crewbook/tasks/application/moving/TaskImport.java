package org.crewbook.tasks.application.moving;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.people.Newcomers;
import org.crewbook.people.Recognised;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.reading.ImportedTask;
import org.crewbook.tasks.application.reading.TaskFiles;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskManager;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds a file's tasks and people: all of them in one transaction, or none. It tells nobody. */
@Service
public class TaskImport {
    private static final int AT_A_TIME = 500;

    /** What an import did. */
    public record Result(int created, int skipped, int peopleAdded, List<Violation> warnings) {}

    /** Hears how far it has come. It may throw, to stop the import. */
    public interface Progress {
        void reached(int done, int total);
    }

    private final ImportPlanner planner;
    private final Newcomers newcomers;
    private final TaskManager taskManager;
    private final ImportWriter writer;
    private final Clock clock;

    TaskImport(ImportPlanner planner, Newcomers newcomers, TaskManager taskManager, ImportWriter writer, Clock clock) {
        this.planner = planner;
        this.newcomers = newcomers;
        this.taskManager = taskManager;
        this.writer = writer;
        this.clock = clock;
    }

    /** It plans again once it has its turn, so two imports of one file add it once. */
    @Transactional
    public Result run(Actor actor, TaskFiles.Reading reading, Progress progress) {
        newcomers.takeTurn(actor);
        ImportPlan plan = planner.plan(reading);
        int people = newcomers.admit(actor, plan.people().values(), person -> Role.MEMBER);
        Map<Integer, Task> tasks = placed(actor, plan);
        List<Integer> order = plan.inOrderOfAdding();
        for (int start = 0; start < order.size(); start += AT_A_TIME) {
            progress.reached(start, order.size());
            writer.write(
                    actor,
                    plan,
                    order.subList(start, Math.min(start + AT_A_TIME, order.size())).stream()
                            .map(index -> new ImportWriter.Arrival(
                                    requireNonNull(tasks.remove(index)),
                                    reading.tasks().get(index)))
                            .toList());
        }
        progress.reached(order.size(), order.size());
        return new Result(order.size(), plan.known().cardinality(), people, plan.warnings());
    }

    /** The new tasks by their place in the file, each in its slot or queue. */
    private Map<Integer, Task> placed(Actor actor, ImportPlan plan) {
        Instant now = clock.instant();
        Map<Integer, Task> tasks = new HashMap<>();
        for (int index : plan.inOrderOfAdding()) {
            ImportedTask read = plan.reading().tasks().get(index);
            Task task = new Task(
                    read.details(),
                    actor.id(),
                    Stream.of(read.createdAt(), read.completedAt(), now)
                            .flatMap(Stream::ofNullable)
                            .min(Instant::compareTo)
                            .orElseThrow());
            if (read.completed()) {
                taskManager.takeInCompleted(
                        task, plan.holderOf(read).map(Recognised::id), Optional.ofNullable(read.completedAt()));
            }
            tasks.put(index, task);
        }
        plan.openByHolder().forEach((person, places) -> {
            String name = plan.holderOf(plan.reading().tasks().get(places.get(0)))
                    .orElseThrow()
                    .name();
            taskManager.takeIn(
                    places.stream()
                            .map(index -> requireNonNull(tasks.get(index)))
                            .toList(),
                    new Assignee(person, name));
            writer.letGo();
        });
        return tasks;
    }
}
