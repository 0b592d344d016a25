package org.crewbook.tasks.application.files;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.Newcomers;
import org.crewbook.people.Recognised;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.query.TaskFacts;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskIntake;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds a file's tasks, projects and people: all of them in one transaction, or none. It tells nobody. */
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
    private final ImportProjects projects;
    private final TaskIntake intake;
    private final ImportWriter writer;
    private final ImportLinker linker;
    private final TaskFacts facts;
    private final Clock clock;

    TaskImport(
            ImportPlanner planner,
            Newcomers newcomers,
            ImportProjects projects,
            TaskIntake intake,
            ImportWriter writer,
            ImportLinker linker,
            TaskFacts facts,
            Clock clock) {
        this.planner = planner;
        this.newcomers = newcomers;
        this.projects = projects;
        this.intake = intake;
        this.writer = writer;
        this.linker = linker;
        this.facts = facts;
        this.clock = clock;
    }

    /** It plans again once it has its turn, so two imports of one file add it once. */
    @Transactional
    public Result run(Actor actor, TaskFileReader.Reading reading, Progress progress) {
        newcomers.takeTurn(actor);
        facts.forgetImportsInTheBin();
        ImportPlan plan = planner.plan(reading);
        int people = newcomers.admit(actor, plan.people().values(), person -> Role.MEMBER);
        writer.letGo();
        Map<ProjectKey, ImportProjects.Target> targets = projects.prepare(actor, plan);
        IntFunction<Task> made = index -> taskOf(reading.tasks().get(index), actor, plan, targets);
        Map<Integer, Task> held = placed(plan, made);
        List<Integer> order = plan.inOrderOfAdding();
        long[] numbers = new long[reading.tasks().size()];
        for (int start = 0, end; start < order.size(); start = end) {
            progress.reached(start, order.size());
            end = endOfLot(reading.tasks(), order, start);
            Map<Integer, ImportWriter.Arrival> lot = new LinkedHashMap<>();
            order.subList(start, end)
                    .forEach(index -> lot.put(
                            index,
                            new ImportWriter.Arrival(
                                    Objects.requireNonNullElseGet(held.remove(index), () -> made.apply(index)),
                                    reading.tasks().get(index))));
            writer.write(actor, plan, List.copyOf(lot.values()));
            lot.forEach((index, arrival) -> numbers[index] = arrival.task().id());
        }
        progress.reached(order.size(), order.size());
        List<Violation> leftOut = linker.link(plan, numbers);
        intake.settle(plan.openByHolder().keySet());
        writer.finish(order.size());
        return new Result(
                order.size(),
                plan.known().cardinality(),
                people,
                Stream.concat(plan.warnings().stream(), leftOut.stream()).toList());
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
    private Map<Integer, Task> placed(ImportPlan plan, IntFunction<Task> made) {
        Map<Integer, Task> tasks = new HashMap<>();
        plan.openByHolder().forEach((person, places) -> {
            String name = plan.holderOf(plan.reading().tasks().get(places.get(0)))
                    .orElseThrow()
                    .name();
            List<Task> arriving = places.stream()
                    .map(index -> tasks.computeIfAbsent(index, made::apply))
                    .toList();
            Set<Task> toWait =
                    places.stream().filter(plan::waits).map(tasks::get).collect(Collectors.toSet());
            intake.takeIn(arriving, new Assignee(person, name), toWait::contains);
            writer.letGo();
        });
        return tasks;
    }

    private Task taskOf(
            ImportedTask read, Actor actor, ImportPlan plan, Map<ProjectKey, ImportProjects.Target> targets) {
        Task task = new Task(
                read.details(),
                actor.id(),
                Stream.of(read.createdAt(), read.completedAt(), clock.instant())
                        .flatMap(Stream::ofNullable)
                        .min(Instant::compareTo)
                        .orElseThrow());
        Optional.ofNullable(targets.get(ProjectKey.of(read)))
                .ifPresent(target -> intake.file(
                        task,
                        target.project(),
                        Optional.ofNullable(
                                target.columns().get(Folding.of(read.planning().column())))));
        if (read.completed()) {
            List<PersonId> helpers = plan.helpersOf(read).stream()
                    .flatMap(helper -> Stream.ofNullable(helper.id()))
                    .toList();
            intake.takeInCompleted(
                    task, plan.holderOf(read).map(Recognised::id), helpers, Optional.ofNullable(read.completedAt()));
        }
        return task;
    }
}
