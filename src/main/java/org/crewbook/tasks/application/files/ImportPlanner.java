package org.crewbook.tasks.application.files;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.people.NameMatching;
import org.crewbook.people.NamedPerson;
import org.crewbook.people.Newcomers;
import org.crewbook.people.Recognised;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.Warnings;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.application.WorkloadService;
import org.crewbook.tasks.application.query.TaskFacts;
import org.springframework.stereotype.Service;

/** Works out what an import would do. It changes nothing. */
@Service
public class ImportPlanner {
    private static final int AT_A_TIME = 500;

    private final Newcomers newcomers;
    private final NameMatching matching;
    private final Loads loads;
    private final WorkloadService workloads;
    private final SettingsService settings;
    private final TaskFileReader reader;
    private final TaskFacts facts;
    private final ImportProjects projects;

    ImportPlanner(
            Newcomers newcomers,
            Loads loads,
            WorkloadService workloads,
            SettingsService settings,
            TaskFileReader reader,
            NameMatching matching,
            TaskFacts facts,
            ImportProjects projects) {
        this.matching = matching;
        this.reader = reader;
        this.newcomers = newcomers;
        this.loads = loads;
        this.workloads = workloads;
        this.settings = settings;
        this.facts = facts;
        this.projects = projects;
    }

    public Optional<TaskFileReader.Shape> shapeOf(byte[] file, TaskColumns asked) {
        return reader.shapeOf(file, asked);
    }

    /** Comes before any transaction. */
    public TaskFileReader.Reading read(Actor actor, byte[] file, TaskColumns asked) {
        actor.require(Role.ADMIN);
        return reader.read(file, asked, settings.now());
    }

    /** Only the new tasks' people count: a file that adds no task adds nobody either. */
    public ImportPlan plan(TaskFileReader.Reading reading) {
        List<ImportedTask> tasks = reading.tasks();
        BitSet known = knownAmong(tasks);
        Map<NamedPerson, Recognised> found = newcomers.recognise(IntStream.range(0, tasks.size())
                .filter(index -> !known.get(index))
                .mapToObj(tasks::get)
                .flatMap(ImportedTask::people)
                .distinct()
                .toList());
        Map<NamedPerson, Recognised> people =
                matching.apply(found, reading.asked().sameAs());
        ImportPlan plan = new ImportPlan(
                reading,
                known,
                new BitSet(),
                withTitleOfOneHere(tasks, known),
                people,
                matching.inDoubt(found.values(), reading.asked().sameAs()),
                projects.insidersAmong(
                        reading.source(),
                        IntStream.range(0, tasks.size())
                                .filter(index -> !known.get(index))
                                .mapToObj(tasks::get),
                        people.values()),
                new ArrayList<>(reading.warnings()));
        Warnings warnings = new Warnings();
        if (!plan.sameTitle().isEmpty()) {
            warnings.add(Violation.of("IMPORT.SAME_TITLES")
                    .with("count", plan.sameTitle().cardinality())
                    .with(
                            "title",
                            tasks.get(plan.sameTitle().nextSetBit(0)).details().title()));
        }
        people.values().stream()
                .distinct()
                .filter(person -> !person.active())
                .forEach(person -> warnings.add(Violation.of(
                                switch (person.how()) {
                                    case AMBIGUOUS -> "IMPORT.NAMESAKES";
                                    case UNUSABLE -> "IMPORT.NAME_TOO_SHORT";
                                    default -> "IMPORT.DEACTIVATED";
                                })
                        .with("name", person.name())));
        notePrivacy(plan, warnings);
        noteQueues(plan, warnings);
        plan.warnings().addAll(warnings.all());
        return plan;
    }

    private static void notePrivacy(ImportPlan plan, Warnings warnings) {
        List<ImportedTask> fresh =
                plan.inOrderOfAdding().stream().map(plan.reading().tasks()::get).toList();
        long hidden = fresh.stream().filter(task -> task.planning().isPrivate()).count();
        if (hidden > 0) {
            warnings.add(Violation.of("IMPORT.PRIVATE").with("count", hidden));
        }
        fresh.stream()
                .flatMap(task -> Stream.concat(Stream.ofNullable(task.assignee()), task.planning().helpers().stream())
                        .flatMap(named -> Stream.ofNullable(plan.people().get(named)))
                        .filter(person -> plan.cannotSee(person, task))
                        .map(person -> Violation.of("IMPORT.CANNOT_SEE")
                                .with("name", person.name())
                                .with("project", task.planning().project())))
                .distinct()
                .forEach(warnings::add);
    }

    /** A forecast. It is the {@link TaskManager} that decides, under its lock. */
    private void noteQueues(ImportPlan plan, Warnings warnings) {
        Map<PersonId, Integer> room = loads.candidates(null).stream()
                .collect(Collectors.toMap(
                        load -> load.person().id(), load -> Math.max(0, load.limit() - load.active())));
        int usual = workloads.usualLimit();
        plan.openByHolder().forEach((person, places) -> {
            places.stream()
                    .filter(index -> plan.waits(index)
                            && plan.isBlocked(plan.reading().tasks().get(index)))
                    .forEach(plan.queued()::set);
            List<Integer> waiting = places.stream()
                    .filter(index -> !plan.queued().get(index))
                    .skip(room.getOrDefault(person, usual))
                    .toList();
            waiting.forEach(plan.queued()::set);
            if (!waiting.isEmpty()) {
                warnings.add(Violation.of("IMPORT.QUEUED")
                        .with("count", waiting.size())
                        .with(
                                "name",
                                plan.holderOf(plan.reading().tasks().get(waiting.get(0)))
                                        .orElseThrow()
                                        .name()));
            }
        });
    }

    /** One pass over the titles answers for the whole file. */
    private BitSet withTitleOfOneHere(List<ImportedTask> tasks, BitSet known) {
        Map<String, List<Integer>> places = IntStream.range(0, tasks.size())
                .filter(index -> !known.get(index))
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> Folding.of(tasks.get(index).details().title())));
        BitSet same = new BitSet();
        facts.forEachTitle(title ->
                Optional.ofNullable(places.remove(Folding.of(title))).ifPresent(found -> found.forEach(same::set)));
        return same;
    }

    /** A task is here if it was imported before, or if it was exported from here. */
    private BitSet knownAmong(List<ImportedTask> tasks) {
        BitSet known = new BitSet();
        for (int start = 0; start < tasks.size(); start += AT_A_TIME) {
            List<ImportedTask> some = tasks.subList(start, Math.min(start + AT_A_TIME, tasks.size()));
            Set<String> imported = facts.importedAs(
                            some.stream().map(ImportedTask::fingerprint).toList())
                    .keySet();
            Map<Long, Instant> ours = facts.creationTimesOf(
                    some.stream().map(ImportedTask::ownNumber).distinct().toList());
            for (int index = 0; index < some.size(); index++) {
                ImportedTask task = some.get(index);
                known.set(
                        start + index,
                        imported.contains(task.fingerprint())
                                || (task.createdAt() != null && task.createdAt().equals(ours.get(task.ownNumber()))));
            }
        }
        return known;
    }
}
