package org.crewbook.tasks.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.tasks.domain.WhenFull.QUEUE;
import static org.crewbook.tasks.domain.WhenFull.REFUSE;
import static org.crewbook.testing.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.domain.TaskEvent.RewardEarned;
import org.crewbook.tasks.domain.TaskEvent.RewardReleased;
import org.crewbook.tasks.domain.TaskEvent.TaskAssigned;
import org.crewbook.tasks.domain.TaskEvent.TaskPromoted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaskManagerTest {

    private final Workshop workshop = new Workshop();
    private final TaskManager manager = workshop.manager;

    @Test
    void givesAPersonTheirThirdTask() {
        Assignee mina = workshop.person("Mina", 2);
        Task task = workshop.openTask();

        manager.assign(task, mina, REFUSE);

        assertThat(task.assignee()).contains(mina.id());
    }

    @Test
    void refusesAFourthActiveTaskAndNamesThePerson() {
        Assignee mina = workshop.person("Mina", 3);
        Task task = workshop.openTask();

        Refusal refusal = assertRefused(() -> manager.assign(task, mina, REFUSE), "TASK.LIMIT_REACHED");

        assertThat(refusal.violations().get(0).arguments()).containsEntry("name", "Mina");
        assertThat(task.assignee()).isEmpty();
    }

    @Test
    void assigningToThePresentAssigneeDoesNothingEvenIfTheyAreFullAndTheTaskIsCompleted() {
        Assignee mina = workshop.person("Mina", 2);
        Task task = workshop.completedTaskOf(mina);
        workshop.taskFor(mina);

        assertThat(manager.assign(task, mina, REFUSE)).isEmpty();
        assertThat(task.assignee()).contains(mina.id());
    }

    @Test
    void saysThatATaskIsNotOpenBeforeThatThePersonIsFull() {
        Task task = workshop.completedTaskOf(workshop.person("Sam", 0));

        assertRefused(() -> manager.assign(task, workshop.person("Mina", 3), REFUSE), "TASK.NOT_OPEN");
    }

    @Test
    void reopensATaskOfAFullPersonOnlyIntoTheirQueue() {
        Assignee mina = workshop.person("Mina", 2);
        Task task = workshop.completedTaskOf(mina);
        workshop.taskFor(mina);

        assertRefused(() -> manager.reopen(task, workshop.people::get, REFUSE), "TASK.LIMIT_REACHED");
        manager.reopen(task, workshop.people::get, QUEUE);

        assertThat(task.isOpen()).isTrue();
        assertThat(workshop.queueOf(mina)).containsExactly(task);
    }

    @ParameterizedTest
    @ValueSource(strings = {"complete", "unassign", "delete", "hand over", "queue elsewhere", "raise the limit"})
    void theFirstWaitingTaskArrivesWheneverASlotFrees(String how) {
        Assignee mina = workshop.person("Mina", 3);
        Task held = workshop.openTasksOf(mina).get(0);
        Task first = workshop.taskFor(mina);
        Task second = workshop.taskFor(mina);

        List<TaskEvent> events = switch (how) {
            case "complete" -> manager.complete(held);
            case "unassign" -> manager.unassign(held);
            case "delete" -> workshop.delete(held);
            case "hand over" -> manager.assign(held, workshop.person("Sam", 0), REFUSE);
            case "queue elsewhere" -> manager.assign(held, workshop.person("Sam", 3), QUEUE);
            default -> workshop.capacity.limit(workshop.workloadOf(mina), Optional.of(new Limit(4)), Workshop.USUAL);
        };

        assertThat(events).contains(new TaskPromoted(first.id(), mina.id()));
        assertThat(first.assignee()).contains(mina.id());
        assertThat(workshop.queueOf(mina)).containsExactly(second);
    }

    @Test
    void aQueueCanBeReordered() {
        Assignee mina = workshop.person("Mina", 6);
        List<Task> queue = workshop.queueOf(mina);

        manager.reorder(queue.get(2), 1);
        manager.reorder(queue.get(0), 99);

        assertThat(workshop.queueOf(mina)).containsExactly(queue.get(2), queue.get(1), queue.get(0));
    }

    @Test
    void aLowerLimitTakesNothingAwayButBlocksNewWork() {
        Assignee mina = workshop.person("Mina", 4);

        workshop.capacity.limit(workshop.workloadOf(mina), Optional.of(new Limit(1)), Workshop.USUAL);
        assertThat(workshop.openTasksOf(mina)).hasSize(3);
        manager.complete(workshop.openTasksOf(mina).get(0));

        assertThat(workshop.openTasksOf(mina)).hasSize(2);
        assertRefused(() -> manager.assign(workshop.openTask(), mina, REFUSE), "TASK.LIMIT_REACHED");
    }

    @Test
    void theUsualLimitLeavesAPersonsOwnAlone() {
        Assignee mina = workshop.person("Mina", 6);
        Assignee sam = workshop.person("Sam", 6);
        workshop.capacity.limit(workshop.workloadOf(sam), Optional.of(new Limit(3)), Workshop.USUAL);

        workshop.capacity.changeUsualLimit(new Limit(5));

        assertThat(workshop.openTasksOf(mina)).hasSize(5);
        assertThat(workshop.openTasksOf(sam)).hasSize(3);
    }

    @Test
    void someoneDeactivatedKeepsTheirTasksLosesTheirQueueAndGetsNoMore() {
        Assignee noor = workshop.person("Noor", 5);

        workshop.capacity.pause(workshop.workloadOf(noor));

        assertThat(workshop.openTasksOf(noor)).hasSize(3);
        assertThat(workshop.queueOf(noor)).isEmpty();
        assertRefused(() -> manager.assign(workshop.openTask(), noor, QUEUE), "TASK.ASSIGNEE_INACTIVE");
    }

    @Test
    void someoneWhoLeavesGivesUpEveryTask() {
        Assignee mina = workshop.person("Mina", 5);
        manager.complete(workshop.openTasksOf(mina).get(0));

        workshop.capacity.release(workshop.workloadOf(mina));

        assertThat(workshop.all)
                .hasSize(5)
                .allMatch(task -> task.assignee().isEmpty() && task.waitingFor().isEmpty());
    }

    @Test
    void aTaskThatSomeoneElseHasOrWaitsForCannotBeClaimed() {
        Assignee mina = workshop.person("Mina", 4);
        Assignee sam = workshop.person("Sam", 0);

        assertRefused(() -> manager.claim(workshop.openTasksOf(mina).get(0), sam, REFUSE), "TASK.ALREADY_TAKEN");
        assertRefused(() -> manager.claim(workshop.queueOf(mina).get(0), sam, REFUSE), "TASK.ALREADY_TAKEN");
    }

    @Test
    void tooManyAtOnceChangesNothingAndSaysHowManyFit() {
        Assignee mina = workshop.person("Mina", 1);
        List<Task> chosen = List.of(
                workshop.openTasksOf(mina).get(0), workshop.openTask(), workshop.openTask(), workshop.openTask());

        Refusal refusal = assertRefused(() -> manager.assignAll(chosen, mina), "TASK.LIMIT_REACHED");

        assertThat(refusal.violations().get(0).arguments())
                .containsEntry("wanted", 3)
                .containsEntry("fit", 2);
        assertThat(workshop.openTasksOf(mina)).hasSize(1);
    }

    @Test
    void workGoesToWhoeverHasMostRoomAndThenRoundTheEquals() {
        Assignee busy = workshop.person("Busy", 1);
        List<PersonId> free =
                List.of(workshop.person("Ann", 0).id(), workshop.person("Bo", 0).id());
        List<PersonId> picked = new ArrayList<>();

        for (int round = 0; round < 4; round++) {
            Task task = workshop.openTask();
            picked.add(workshop.fairShare.roomiestFor(task, Set.of()));
            manager.assign(task, workshop.people.get(picked.get(round)), REFUSE);
            manager.complete(task);
        }

        assertThat(picked)
                .containsExactly(free.get(0), free.get(1), free.get(0), free.get(1))
                .doesNotContain(busy.id());
    }

    @Test
    void saysSoWhenNobodyHasRoom() {
        workshop.person("Mina", 3);

        assertRefused(() -> workshop.fairShare.roomiestFor(workshop.openTask(), Set.of()), "TASK.NOBODY_HAS_ROOM");
    }

    @Test
    void aRewardIsEarnedByCompletingItsTaskAndReleasedByDeletingIt() {
        Workshop workshop = new Workshop();
        Task task = workshop.openTask();
        UUID reward = UUID.randomUUID();
        task.offerReward(() -> reward);

        assertThat(workshop.manager.complete(task)).contains(new RewardEarned(task.id(), reward, "#1 Sweep"));
        assertThat(workshop.delete(task)).contains(new RewardReleased(task.id(), reward, "#1 Sweep"));
    }

    @Test
    void anAssignmentSaysWhomTheTaskWasTakenFrom() {
        Workshop workshop = new Workshop();
        Assignee first = workshop.person("First", 0);
        Assignee second = workshop.person("Second", 0);
        Task task = workshop.taskFor(first);

        assertThat(workshop.manager.assign(task, second, WhenFull.REFUSE))
                .containsExactly(new TaskAssigned(task.id(), second.id(), first.id()));
    }
}
