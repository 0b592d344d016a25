package org.crewbook.tasks.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crewbook.shared.Recurrence;
import org.crewbook.tasks.domain.detail.ChecklistStep;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectColumn;
import org.crewbook.tasks.domain.project.Visibility;
import org.crewbook.tasks.domain.schedule.Chore;
import org.crewbook.tasks.domain.schedule.ChorePreset;
import org.crewbook.tasks.domain.schedule.Schedule;
import org.junit.jupiter.api.Test;

class PlanningTest {

    private final Workshop shop = new Workshop();
    private final TaskManager manager = shop.manager;
    private final Assignee mina = shop.person("Mina", 0);
    private final Assignee full = shop.person("Full", 3);

    @Test
    void aBlockedTaskWaitsThoughThereIsRoomAndTakesASlotWhenItsLastBlockerGoes() {
        Task task = shop.openTask();
        Task done = shop.openTask();
        Task deleted = shop.openTask();
        List.of(done, deleted).forEach(blocker -> shop.prerequisites.addBlocker(task, blocker));

        manager.assign(task, mina, WhenFull.QUEUE);
        assertRefused(() -> manager.complete(task), "TASK.BLOCKED");
        manager.complete(done);
        assertThat(shop.queueOf(mina)).containsExactly(task);

        assertThat(shop.delete(deleted)).contains(new TaskEvent.TaskPromoted(task.id(), mina.id()));
    }

    @Test
    void aQueuePassesOverWhatIsBlocked() {
        Task task = shop.taskFor(full);
        Task ready = shop.taskFor(full);
        shop.prerequisites.addBlocker(task, shop.openTask());

        manager.complete(shop.openTasksOf(full).get(0));

        assertThat(shop.openTasksOf(full)).contains(ready);
        assertThat(shop.queueOf(full)).containsExactly(task);
    }

    @Test
    void noTaskWaitsForItselfThroughBlockersSubtasksOrTheBin() {
        Task parent = shop.openTask();
        Task subtask = shop.subtaskOf(parent);
        Task between = shop.openTask();
        Task last = shop.openTask();
        shop.prerequisites.addBlocker(subtask, between);
        shop.prerequisites.addBlocker(between, last);
        shop.delete(between);

        assertRefused(() -> shop.prerequisites.addBlocker(parent, parent), "TASK.CYCLE");
        assertRefused(() -> shop.prerequisites.addBlocker(subtask, parent), "TASK.CYCLE");
        assertRefused(() -> shop.prerequisites.addBlocker(last, parent), "TASK.CYCLE");
        assertRefused(() -> shop.putUnder(parent, last), "TASK.CYCLE");
    }

    @Test
    void subtasksGoThreeDeepAndAreCompletedBeforeOrWithTheirParent() {
        Task top = shop.openTask();
        Task third = shop.subtaskOf(shop.subtaskOf(shop.subtaskOf(top)));

        assertRefused(() -> shop.subtaskOf(third), "TASK.TOO_DEEP");
        assertRefused(() -> shop.putUnder(top, shop.openTask()), "TASK.TOO_DEEP");
        assertRefused(() -> manager.complete(top), "TASK.OPEN_SUBTASKS");
        assertThat(manager.completeAll(shop.tree.lockWithSubtasks(List.of(top))))
                .hasSize(4);
        assertRefused(() -> manager.reopen(third, shop.people::get, WhenFull.QUEUE), "TASK.PARENT_COMPLETED");
    }

    @Test
    void aHelperGivesASlotWhichCompletingRefillsAndReopeningNeeds() {
        Assignee helper = shop.person("Sam", 2);
        Task task = shop.taskFor(mina);
        assertRefused(() -> manager.addHelper(task, full), "TASK.LIMIT_REACHED");
        manager.addHelper(task, helper);
        Task next = shop.taskFor(helper);
        assertThat(shop.queueOf(helper)).containsExactly(next);

        manager.complete(task);

        assertThat(shop.openTasksOf(helper)).contains(next);
        assertRefused(() -> manager.reopen(task, shop.people::get, WhenFull.QUEUE), "TASK.LIMIT_REACHED");
        manager.undoCompletion(task, Optional.of(mina.id()), List.of(next), shop.people::get);
        assertThat(shop.openTasksOf(helper)).contains(task);
        assertThat(shop.queueOf(helper)).containsExactly(next);
    }

    @Test
    void aRestoredTaskBringsItsSubtasksAndGoesToTheFrontOfAFullQueue() {
        Task task = shop.openTasksOf(full).get(0);
        Task subtask = shop.subtaskOf(task);
        Task deletedEarlier = shop.subtaskOf(task);
        shop.delete(deletedEarlier);
        shop.taskFor(full);
        Task second = shop.taskFor(full);
        shop.delete(task);

        shop.bin.restore(task);

        assertThat(shop.queueOf(full)).containsExactly(task, second);
        assertThat(subtask.deletion()).isEmpty();
        assertThat(deletedEarlier.deletion()).isPresent();
    }

    @Test
    void onlyThoseWhoSeeAPrivateTaskGetItByAnyPath() {
        Assignee insider = shop.person("Ivo", 2);
        Project project = shop.project(Visibility.PRIVATE, insider);
        Task task = shop.taskIn(project);
        String code = "TASK.ASSIGNEE_CANNOT_SEE";

        assertRefused(() -> manager.assign(task, mina, WhenFull.QUEUE), code);
        assertRefused(() -> manager.assignAll(List.of(task), mina), code);
        assertRefused(() -> manager.addHelper(task, mina), code);
        assertRefused(() -> manager.completeAs(task, mina), code);
        assertRefused(
                () -> shop.tree.place(shop.taskFor(mina), Optional.of(project), Optional.empty(), shop.people::get),
                code);
        Task arriving = new Task(TaskDetails.typed("Imported", ""), insider.id(), Instant.EPOCH);
        shop.intake.file(arriving, project, Optional.empty());
        assertRefused(() -> shop.intake.takeIn(List.of(arriving), mina, waits -> false), code);
        assertThat(shop.fairShare.roomiestFor(task, Set.of())).isEqualTo(insider.id());

        LocalDate day = LocalDate.of(2027, 1, 4);
        Chore chore = new Chore(
                "Minutes",
                "",
                Recurrence.parse("WEEK 1 2027-01-04"),
                List.of(mina.id(), insider.id()),
                false,
                new ChorePreset(project.id(), List.of("board"), List.of("Send them")));
        shop.rota.makeDue(new Schedule(chore, insider.id(), day), day, Set.of(), shop.people::get);
        assertThat(shop.openTasksOf(insider)).extracting(Task::title).contains("Minutes");
        assertThat(shop.steps).extracting(ChecklistStep::title).containsExactly("Send them");
    }

    @Test
    void leavingAProjectFreesItsTasksAndTheSlotGoesToOneThatTheyStillSee() {
        Assignee leaver = shop.person("Ivo", 2);
        Project project = shop.project(Visibility.PRIVATE, leaver);
        List<Task> theirs = List.of(shop.taskIn(project), shop.taskIn(project));
        theirs.forEach(task -> manager.assign(task, leaver, WhenFull.QUEUE));
        Task open = shop.taskFor(leaver);

        shop.teams.dismiss(project, leaver.id());

        assertThat(theirs).allMatch(task -> task.holder().isEmpty());
        assertThat(shop.openTasksOf(leaver)).contains(open);
    }

    @Test
    void aColumnKeepsToItsLimitAndADoneOneCompletes() {
        Project project = shop.project(Visibility.OPEN);
        ProjectColumn doing = ProjectColumn.typed(null, "Doing", false, 1L);
        ProjectColumn first = project.columns().get(0);
        ProjectColumn done = project.columns().get(2);
        assertRefused(() -> project.arrange(List.of(doing, done)), "PROJECT.COLUMN_UNLIMITED");
        project.arrange(List.of(first, doing, done));
        Task one = shop.taskIn(project);
        Task another = shop.taskIn(project);

        shop.workflow.move(one, doing, shop.people::get);
        assertRefused(() -> shop.workflow.move(another, doing, shop.people::get), "TASK.COLUMN_FULL");
        manager.complete(one);
        shop.workflow.move(another, doing, shop.people::get);
        manager.reopen(one, shop.people::get, WhenFull.REFUSE);
        shop.workflow.move(another, done, shop.people::get);

        assertThat(shop.workflow.columnOf(one)).contains(first);
        assertThat(another.isOpen()).isFalse();
    }
}
