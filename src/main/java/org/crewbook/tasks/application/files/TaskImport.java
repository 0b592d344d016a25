package org.crewbook.tasks.application.files;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.people.Newcomers;
import org.crewbook.people.Recognised;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskManager;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds a file's tasks and people: all of them in one transaction, or none. It tells nobody. */
@Service
public class TaskImport {
    /** Each lot touches most pages of the search index, so lots are as large as memory comfortably allows. */
    private static final int LOT_CHARACTERS = 1_000_000;

    private static final int CHARACTERS_FOR_THE_REST = 50;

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
    public Result run(Actor actor, TaskFileReader.Reading reading, Progress progress) {
        newcomers.takeTurn(actor);
        ImportPlan plan = planner.plan(reading);
        int people = newcomers.admit(actor, plan.people().values(), person -> Role.MEMBER);
        Map<Integer, Task> tasks = placed(actor, plan);
        List<Integer> order = plan.inOrderOfAdding();

        for (int start = 0, end; start < order.size(); start = end) {
            progress.reached(start, order.size());
            end = endOfLot(reading.tasks(), order, start);
            writer.write(
                    actor,
                    plan,
                    order.subList(start, end).stream()
                            .map(index -> new ImportWriter.Arrival(
                                    Objects.requireNonNullElseGet(
                                            tasks.remove(index), () -> taskAt(index, actor, plan)),
                                    reading.tasks().get(index)))
                            .toList());
        }
        progress.reached(order.size(), order.size());
        return new Result(order.size(), plan.known().cardinality(), people, plan.warnings());
    }

    private static int endOfLot(List<ImportedTask> tasks, List<Integer> order, int start) {
        int end = start;
        for (long characters = 0; end < order.size() && characters < LOT_CHARACTERS; end++) {
            ImportedTask task = tasks.get(order.get(end));
            characters += CHARACTERS_FOR_THE_REST
                    + task.details().title().length()
                    + task.details().description().length()
                    + task.comments().stream()
                            .mapToLong(comment -> comment.text().length())
                            .sum();
        }
        return end;
    }

    /** The new open tasks that someone holds, by their place in the file, each in its slot or queue. */
    private Map<Integer, Task> placed(Actor actor, ImportPlan plan) {
        Map<Integer, Task> tasks = new HashMap<>();
        plan.openByHolder().forEach((person, places) -> {
            String name = plan.holderOf(plan.reading().tasks().get(places.get(0)))
                    .orElseThrow()
                    .name();
            places.forEach(index -> tasks.put(index, taskAt(index, actor, plan)));
            taskManager.takeIn(
                    places.stream()
                            .map(index -> requireNonNull(tasks.get(index)))
                            .toList(),
                    new Assignee(person, name));
            writer.letGo();
        });
        return tasks;
    }

    private Task taskAt(int index, Actor actor, ImportPlan plan) {
        ImportedTask read = plan.reading().tasks().get(index);
        Task task = new Task(
                read.details(),
                actor.id(),
                Stream.of(read.createdAt(), read.completedAt(), clock.instant())
                        .flatMap(Stream::ofNullable)
                        .min(Instant::compareTo)
                        .orElseThrow());
        if (read.completed()) {
            taskManager.takeInCompleted(
                    task, plan.holderOf(read).map(Recognised::id), Optional.ofNullable(read.completedAt()));
        }
        return task;
    }
}
