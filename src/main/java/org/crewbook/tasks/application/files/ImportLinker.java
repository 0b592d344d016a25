package org.crewbook.tasks.application.files;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.crewbook.people.Recognised;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.Warnings;
import org.crewbook.tasks.application.Assignees;
import org.crewbook.tasks.application.TaskLocks;
import org.crewbook.tasks.application.query.TaskFacts;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Prerequisites;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.TaskTree;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Gives saved tasks their blockers, parents and helpers, through the domain. What that refuses is left out, with a warning. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class ImportLinker {

    private final TaskRepository tasks;
    private final Prerequisites prerequisites;
    private final TaskTree tree;
    private final TaskManager taskManager;
    private final TaskAccessPolicy policy;
    private final TaskFacts facts;
    private final Assignees assignees;
    private final ImportWriter writer;

    ImportLinker(
            TaskRepository tasks,
            Prerequisites prerequisites,
            TaskTree tree,
            TaskManager taskManager,
            TaskAccessPolicy policy,
            TaskFacts facts,
            Assignees assignees,
            ImportWriter writer) {
        this.tasks = tasks;
        this.prerequisites = prerequisites;
        this.tree = tree;
        this.taskManager = taskManager;
        this.policy = policy;
        this.facts = facts;
        this.assignees = assignees;
        this.writer = writer;
    }

    /** The numbers are those of the new tasks, by their places in the file.  */
    List<Violation> link(ImportPlan plan, long[] numbers) {
        Warnings warnings = new Warnings();
        List<ImportedTask> read = plan.reading().tasks();
        List<Integer> fresh = plan.inOrderOfAdding();
        for (int index : fresh) {
            for (int blocker : read.get(index).planning().blockers()) {
                attempt(
                        numbers[index],
                        "IMPORT.BLOCKER_LEFT_OUT",
                        "",
                        warnings,
                        task -> prerequisites.addBlocker(task, other(plan, numbers, blocker)));
            }
        }
        for (int index : fresh) {
            Optional.ofNullable(read.get(index).planning().parent())
                    .ifPresent(parent -> attempt(
                            numbers[index],
                            "IMPORT.PARENT_LEFT_OUT",
                            "",
                            warnings,
                            task -> tree.place(
                                    task,
                                    policy.projectOf(task),
                                    Optional.of(other(plan, numbers, parent)),
                                    assignees::require)));
        }
        for (int index : fresh) {
            for (Recognised helper :
                    read.get(index).completed() ? List.<Recognised>of() : plan.helpersOf(read.get(index))) {
                Assignee person = new Assignee(requireNonNull(helper.id()), helper.name());
                attempt(
                        numbers[index],
                        "IMPORT.HELPER_LEFT_OUT",
                        helper.name(),
                        warnings,
                        task -> taskManager.addHelper(task, person));
            }
        }
        return warnings.all();
    }

    private void attempt(long id, String warning, String name, Warnings warnings, Consumer<Task> link) {
        Task task = lock(id);
        try {
            link.accept(task);
        } catch (Refusal refused) {
            warnings.add(Violation.of(warning).with("title", task.title()).with("name", name));
        }
        writer.letGo();
    }

    /** A new one, or one that was here already. */
    private Task other(ImportPlan plan, long[] numbers, int index) {
        ImportedTask read = plan.reading().tasks().get(index);
        return lock(
                plan.known().get(index)
                        ? facts.importedAs(List.of(read.fingerprint()))
                                .getOrDefault(read.fingerprint(), read.ownNumber())
                        : numbers[index]);
    }

    private Task lock(long id) {
        return TaskLocks.among(tasks.lockAll(List.of(id)), id);
    }
}
