package org.crewbook.tasks.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Refusal;
import org.junit.jupiter.api.Test;

class TaskManagerTest {

    private final Workshop workshop = new Workshop();
    private final TaskManager manager = workshop.manager;

    @Test
    void givesAPersonTheirThirdTask() {
        Assignee mina = workshop.person("Mina", 2);
        Task task = workshop.openTask();

        manager.assign(task, mina);

        assertThat(task.assignee()).contains(mina.id());
    }

    @Test
    void refusesAFourthActiveTaskAndNamesThePerson() {
        Assignee mina = workshop.person("Mina", 3);
        Task task = workshop.openTask();

        Refusal refusal = assertRefused(() -> manager.assign(task, mina), "TASK.LIMIT_REACHED");

        assertThat(refusal.violations().get(0).arguments()).containsEntry("name", "Mina");
        assertThat(task.assignee()).isEmpty();
    }

    @Test
    void assigningToThePresentAssigneeDoesNothingEvenIfTheyAreFullAndTheTaskIsCompleted() {
        Assignee mina = workshop.person("Mina", 2);
        Task task = workshop.completedTaskOf(mina);
        manager.assign(workshop.openTask(), mina);

        manager.assign(task, mina);

        assertThat(task.isOpen()).isFalse();
        assertThat(task.assignee()).contains(mina.id());
    }

    @Test
    void saysThatATaskIsNotOpenBeforeThatThePersonIsFull() {
        Task task = workshop.completedTaskOf(workshop.person("Sam", 0));

        assertRefused(() -> manager.assign(task, workshop.person("Mina", 3)), "TASK.NOT_OPEN");
    }

    @Test
    void refusesAnInactivePerson() {
        Assignee away = new Assignee(workshop.person("Noor", 0).id(), "Noor", false);

        assertRefused(() -> manager.assign(workshop.openTask(), away), "TASK.ASSIGNEE_INACTIVE");
    }

    @Test
    void reopensATaskOfAFullPersonOnlyUnassigned() {
        Assignee mina = workshop.person("Mina", 2);
        Task task = workshop.completedTaskOf(mina);
        manager.assign(workshop.openTask(), mina);

        assertRefused(() -> manager.reopen(task, workshop.people::get), "TASK.LIMIT_REACHED");
        manager.reopenUnassigned(task);

        assertThat(task.isOpen()).isTrue();
        assertThat(task.assignee()).isEmpty();
    }

    @Test
    void takesEveryTaskFromSomeoneWhoLeavesAndGivesThemNoMore() {
        Assignee mina = workshop.person("Mina", 2);
        workshop.completedTaskOf(mina);

        manager.release(mina.id());

        assertThat(workshop.all).hasSize(3).allMatch(task -> task.assignee().isEmpty());
        assertRefused(() -> manager.assign(workshop.openTask(), mina), "TASK.ASSIGNEE_INACTIVE");
    }

    @Property(seed = "3")
    void noSequenceOfStepsPushesAnyonePastTheLimit(@ForAll Random random) {
        Workshop shop = new Workshop();
        List<Assignee> people = List.of(shop.person("Mina", 0), shop.person("Sam", 0));
        List<Task> tasks = Stream.generate(shop::openTask).limit(12).toList();
        for (int step = 0; step < 80; step++) {
            Task task = tasks.get(random.nextInt(tasks.size()));
            Assignee person = people.get(random.nextInt(people.size()));
            new Checks().run(() -> {
                switch (random.nextInt(7)) {
                    case 0 -> task.complete();
                    case 1 -> shop.manager.reopen(task, shop.people::get);
                    case 2 -> shop.manager.reopenUnassigned(task);
                    case 3 -> shop.manager.unassign(task);
                    default -> shop.manager.assign(task, person);
                }
            });
            assertThat(people).allMatch(each -> shop.openTasksOf(each) <= 3);
        }
    }
}
