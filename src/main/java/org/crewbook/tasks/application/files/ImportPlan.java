package org.crewbook.tasks.application.files;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.people.NameInDoubt;
import org.crewbook.people.NamedPerson;
import org.crewbook.people.Recognised;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.domain.project.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * What importing a file would do, as things stand.
 *
 * @param known the places in the file of the tasks that are here already
 * @param queued the places of those that would wait in a queue
 * @param insiders for each private project here that the file names, those of its people who can see that
 * @param sameTitle the places of new tasks whose title a task here has
 */
public record ImportPlan(
        TaskFileReader.Reading reading,
        BitSet known,
        BitSet queued,
        BitSet sameTitle,
        Map<NamedPerson, Recognised> people,
        List<NameInDoubt> inDoubt,
        Map<ProjectKey, Set<PersonId>> insiders,
        List<Violation> warnings) {
    /**
     * One task.
     *
     * @param comments how many it has
     * @param queued whether it joins its assignee's queue, as they have no free slot
     * @param known whether it is here already, and so is skipped
     */
    @Schema(name = "ImportedTask")
    public record Line(
            String title,
            String description,
            TaskState state,
            @Nullable String assignee,
            @Nullable LocalDate due,
            List<String> labels,
            @Nullable String project,
            Priority priority,
            int checklist,
            int comments,
            boolean queued,
            boolean known,
            boolean sameTitle,
            @Nullable LocalDate start,
            @Nullable String column,
            @Nullable String parent,
            int blockers,
            List<String> helpers,
            Visibility visibility) {}

    public int fresh() {
        return reading.tasks().size() - known.cardinality();
    }

    public Stream<Line> lines() {
        return IntStream.range(0, reading.tasks().size()).mapToObj(index -> {
            ImportedTask task = reading.tasks().get(index);
            TaskDetails details = task.details();
            ImportedTask.Planning planning = task.planning();
            return new Line(
                    details.title(),
                    details.description(),
                    task.completed() ? TaskState.COMPLETED : TaskState.OPEN,
                    Optional.ofNullable(task.assignee())
                            .flatMap(named -> known.get(index) && !people.containsKey(named)
                                    ? Optional.of(named.name())
                                    : holderOf(task).map(Recognised::name))
                            .orElse(null),
                    details.due(),
                    details.labelNames().stream().sorted().toList(),
                    Fields.given(planning.project()).orElse(null),
                    details.priority(),
                    task.checklist().size(),
                    task.comments().size(),
                    queued.get(index),
                    known.get(index),
                    sameTitle.get(index),
                    details.start(),
                    Fields.given(planning.column()).orElse(null),
                    Optional.ofNullable(planning.parent())
                            .map(parent -> reading.tasks().get(parent).details().title())
                            .orElse(null),
                    planning.blockers().size(),
                    helpersOf(task).stream().map(Recognised::name).toList(),
                    planning.isPrivate() || insiders.containsKey(ProjectKey.of(task))
                            ? Visibility.PRIVATE
                            : Visibility.OPEN);
        });
    }

    /** Someone who is deactivated keeps their finished work, and is given no more. */
    Optional<Recognised> holderOf(ImportedTask task) {
        return Optional.ofNullable(task.assignee()).map(people::get).filter(person -> canHold(person, task));
    }

    List<Recognised> helpersOf(ImportedTask task) {
        return task.planning().helpers().stream()
                .flatMap(named -> Stream.ofNullable(people.get(named)))
                .filter(person -> canHold(person, task) && !holderOf(task).equals(Optional.of(person)))
                .distinct()
                .toList();
    }

    boolean cannotSee(Recognised person, ImportedTask task) {
        Set<PersonId> seeing = insiders.get(ProjectKey.of(task));
        return seeing != null && !task.completed() && person.id() != null && !seeing.contains(person.id());
    }

    /** Whether it is to wait even if its holder has room. Our own export says which did; elsewhere a blocked one does. */
    boolean waits(int index) {
        ImportedTask task = reading.tasks().get(index);
        return reading.source() == TaskSource.CREWBOOK ? task.queuePlace() > 0 : isBlocked(task);
    }

    boolean isBlocked(ImportedTask task) {
        return task.planning().blockers().stream()
                .anyMatch(blocker -> !reading.tasks().get(blocker).completed());
    }

    private boolean canHold(Recognised person, ImportedTask task) {
        return person.id() != null && (person.active() || task.completed()) && !cannotSee(person, task);
    }

    /** The places of the new tasks. Our own export lists the newest first, so it goes by number. */
    List<Integer> inOrderOfAdding() {
        return IntStream.range(0, reading.tasks().size())
                .filter(index -> !known.get(index))
                .boxed()
                .sorted(Comparator.comparingLong(
                        index -> reading.tasks().get(index).ownNumber()))
                .toList();
    }

    /** The places of each person's new open tasks, in the order in which they get a slot. */
    Map<PersonId, List<Integer>> openByHolder() {
        Map<PersonId, List<Integer>> open = new LinkedHashMap<>();
        inOrderOfAdding().stream()
                .sorted(Comparator.comparingLong(
                        index -> reading.tasks().get(index).queuePlace()))
                .forEach(index -> {
                    ImportedTask task = reading.tasks().get(index);
                    holderOf(task)
                            .filter(person -> !task.completed())
                            .map(Recognised::id)
                            .ifPresent(id -> open.computeIfAbsent(id, absent -> new ArrayList<>())
                                    .add(index));
                });
        return open;
    }
}
