package org.crewbook.tasks.application.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.people.Contact;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.Recognised;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectColumn;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.crewbook.tasks.domain.project.ProjectRepository;
import org.crewbook.tasks.domain.project.Visibility;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Finds or makes the projects that a file names, with their columns. What was private there goes into a private one. */
@Component
class ImportProjects {

    /** A project here, and its columns by each of their folded names. */
    record Target(Project project, Map<String, ProjectColumn> columns) {}

    private final ProjectRepository projects;
    private final ProjectQueries queries;
    private final TaskAccessPolicy policy;
    private final ImportWriter writer;
    private final PeopleDirectory people;
    private final Wordings wordings;

    ImportProjects(
            ProjectRepository projects,
            ProjectQueries queries,
            TaskAccessPolicy policy,
            ImportWriter writer,
            PeopleDirectory people,
            Wordings wordings) {
        this.projects = projects;
        this.queries = queries;
        this.policy = policy;
        this.writer = writer;
        this.people = people;
        this.wordings = wordings;
    }

    /** An import adds nobody to a private project that is here. One that is archived refuses it, in the preview too. */
    @Transactional(readOnly = true)
    Map<ProjectKey, Set<PersonId>> insidersAmong(
            TaskSource source, Stream<ImportedTask> fresh, Collection<Recognised> named) {
        List<PersonId> ids = named.stream()
                .flatMap(person -> Stream.ofNullable(person.id()))
                .distinct()
                .toList();
        Map<ProjectKey, Set<PersonId>> insiders = new HashMap<>();
        fresh.collect(Collectors.toMap(ProjectKey::of, ImportedTask::planning, (first, later) -> first))
                .forEach((key, planning) -> find(source, planning)
                        .filter(found -> found.archived() || found.visibility() == Visibility.PRIVATE)
                        .flatMap(found -> projects.findById(found.id()))
                        .ifPresent(project -> {
                            project.requireNotArchived();
                            insiders.put(key, policy.whoMaySee(project, ids));
                        }));
        return insiders;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    Map<ProjectKey, Target> prepare(Actor actor, ImportPlan plan) {
        Wording wording =
                wordings.in(people.contactOf(actor.id()).map(Contact::language).orElse(Languages.DEFAULT));
        Map<ProjectKey, List<ImportedTask>> inFile =
                plan.reading().tasks().stream().collect(Collectors.groupingBy(ProjectKey::of));
        Map<ProjectKey, Target> targets = new HashMap<>();
        projects.lockPlanning();
        plan.inOrderOfAdding().stream()
                .map(index -> ProjectKey.of(plan.reading().tasks().get(index)))
                .distinct()
                .filter(key -> key.isPrivate() || !key.folded().isEmpty())
                .sorted(Comparator.comparing(ProjectKey::isPrivate))
                .forEach(key -> {
                    targets.put(key, prepare(actor, plan, requireNonNull(inFile.get(key)), wording));
                    writer.letGo();
                });
        return targets;
    }

    private Target prepare(Actor actor, ImportPlan plan, List<ImportedTask> tasks, Wording wording) {
        ImportedTask.Planning first = tasks.get(0).planning();
        String name = nameFor(plan.reading().source(), first, wording);
        Optional<Project> found = find(plan.reading().source(), first).flatMap(named -> projects.lock(named.id()));
        Project project = found.orElseGet(() -> projects.save(new Project(
                ProjectDetails.named(name, first.isPrivate() ? Visibility.PRIVATE : Visibility.OPEN), actor.id())));
        if (first.isPrivate() && found.isEmpty()) {
            tasks.stream()
                    .filter(task -> plan.reading().source() != TaskSource.CREWBOOK || !task.completed())
                    .flatMap(task -> Stream.concat(plan.holderOf(task).stream(), plan.helpersOf(task).stream()))
                    .forEach(person -> project.admit(requireNonNull(person.id()), Optional.empty()));
        }
        project.arrange(merged(found.isPresent() ? project.columns() : List.of(), columnsIn(tasks)));
        Map<String, ProjectColumn> byName = new HashMap<>();
        project.columns().forEach(column -> namesOf(column).forEach(known -> byName.putIfAbsent(known, column)));
        return new Target(project, byName);
    }

    /** Another program's private tasks share a project's name with its others, so theirs gets a word added. */
    private static String nameFor(TaskSource source, ImportedTask.Planning planning, Wording wording) {
        return planning.isPrivate()
                        && (source != TaskSource.CREWBOOK || planning.project().isEmpty())
                ? ProjectDetails.NAME.shorten(wording.text("import.privateProject", planning.project())
                        .strip())
                : planning.project();
    }

    /** An earlier import may have named it in another language. Where an open and a private one share a name, each kind of task goes to its own. */
    private Optional<ProjectQueries.Named> find(TaskSource source, ImportedTask.Planning planning) {
        return Languages.ALL.stream()
                .map(language -> nameFor(source, planning, wordings.in(language)))
                .distinct()
                .flatMap(name -> queries.named(TaskScope.SYSTEM, name).stream())
                .filter(project -> !planning.isPrivate() || project.visibility() == Visibility.PRIVATE)
                .min(Comparator.comparing(ProjectQueries.Named::archived)
                        .thenComparing(ProjectQueries.Named::visibility));
    }

    /** As the file lists them, or else as they first appear. Such a one is done if it is called so and holds no open task. */
    private static List<ProjectColumn> columnsIn(List<ImportedTask> tasks) {
        Map<String, Boolean> done = new LinkedHashMap<>();
        tasks.forEach(
                task -> task.planning().columns().forEach(column -> done.putIfAbsent(column.title(), column.done())));
        if (done.isEmpty()) {
            tasks.forEach(task -> done.merge(task.planning().column(), task.completed(), Boolean::logicalAnd));
            done.replaceAll((name, allDone) -> allDone && Vocabulary.means("state.COMPLETED", name));
        }
        done.remove("");
        return done.entrySet().stream()
                .map(column -> ProjectColumn.typed(null, column.getKey(), column.getValue(), null))
                .toList();
    }

    /** The project's own, with the file's others before its done ones, and a standard one for a kind that is missing. */
    private List<ProjectColumn> merged(List<ProjectColumn> own, List<ProjectColumn> inFile) {
        if (inFile.isEmpty()) {
            return own.isEmpty() ? ProjectColumn.standard() : own;
        }
        Set<String> names = own.stream().flatMap(this::namesOf).collect(Collectors.toCollection(HashSet::new));
        List<ProjectColumn> columns = new ArrayList<>(own);
        for (ProjectColumn column : inFile) {
            if (columns.size() < ProjectColumn.MOST_PER_PROJECT - 1 && names.add(Folding.of(column.name()))) {
                int afterLastOpen = IntStream.range(0, columns.size())
                                .filter(place -> !columns.get(place).done())
                                .max()
                                .orElse(-1)
                        + 1;
                columns.add(column.done() ? columns.size() : afterLastOpen, column);
            }
        }
        ProjectColumn.standard().stream()
                .filter(standard -> columns.stream().noneMatch(column -> column.done() == standard.done()))
                .findFirst()
                .ifPresent(missing -> columns.add(missing.done() ? columns.size() : 0, missing));
        return columns;
    }

    /** A standard column has one in each language. */
    private Stream<String> namesOf(ProjectColumn column) {
        return Languages.ALL.stream()
                .map(language -> Folding.of(ProjectView.nameOfColumn(column.name(), wordings.in(language))));
    }
}
