package org.crewbook.tasks.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crewbook.shared.Checks;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.tasks.domain.schedule.Chore;
import org.crewbook.tasks.domain.schedule.ChorePreset;
import org.crewbook.tasks.domain.schedule.Schedule;

class TaskRulesPropertyTest {

    @Property(seed = "3", tries = 300)
    void nobodyIsEverPushedPastTheirLimitOrHasAFreeSlotBesideAReadyTask(@ForAll Random random) {
        Workshop shop = new Workshop();
        List<Assignee> people =
                new ArrayList<>(List.of(shop.person("Mina", 4), shop.person("Sam", 2), shop.person("Noor", 0)));
        Schedule schedule = new Schedule(
                new Chore(
                        "Sweep",
                        "",
                        Recurrence.parse("DAY 1 2027-01-01"),
                        people.stream().map(Assignee::id).toList(),
                        random.nextBoolean(),
                        ChorePreset.NONE),
                PersonId.random(),
                LocalDate.of(2027, 1, 1));

        for (int step = 0; step < 120; step++) {
            Map<Assignee, List<Task>> before =
                    people.stream().collect(Collectors.toMap(person -> person, shop::openTasksOf));
            LocalDate today = LocalDate.of(2027, 1, 1).plusDays(step);
            new Checks()
                    .run(() -> play(
                            shop,
                            people,
                            random,
                            () -> shop.rota.makeDue(schedule, today, Set.of(), shop.people::get)));

            for (Assignee person : people) {
                Workload workload = shop.workloadOf(person);
                List<Task> open = shop.openTasksOf(person);
                if (!before.getOrDefault(person, List.of()).containsAll(open)) {
                    assertThat(open).as("someone who was given a task").hasSizeLessThanOrEqualTo(workload.limit());
                }
                if (open.size() < workload.limit()) {
                    assertThat(shop.queueOf(person)).allMatch(shop::isBlocked);
                }
                if (!workload.isTakingWork()) {
                    assertThat(shop.queueOf(person)).isEmpty();
                }
                assertThat(shop.queueOf(person))
                        .allMatch(Task::isOpen)
                        .extracting(Task::queuePosition)
                        .doesNotHaveDuplicates();
            }
        }
    }

    private static void play(Workshop shop, List<Assignee> people, Random random, Runnable makeScheduled) {
        TaskManager manager = shop.manager;
        Task task = shop.all.isEmpty() || random.nextInt(5) == 0
                ? shop.openTask()
                : shop.all.get(random.nextInt(shop.all.size()));
        if (task.deletion().isPresent()) {
            shop.bin.restore(task);
            return;
        }
        List<Task> several = Stream.concat(
                        Stream.of(task),
                        shop.all.stream().filter(other -> other.deletion().isEmpty() && random.nextInt(8) == 0))
                .distinct()
                .toList();
        Assignee person = people.get(random.nextInt(people.size()));
        WhenFull whenFull = WhenFull.queueIf(random.nextInt(3) > 0);
        Limit limit = new Limit(1 + random.nextInt(4));
        switch (random.nextInt(30)) {
            case 0, 1 -> manager.complete(task);
            case 2, 3 -> manager.reopen(task, shop.people::get, whenFull);
            case 4 -> manager.unassign(task);
            case 5 -> shop.delete(task);
            case 6 -> manager.claim(task, person, whenFull);
            case 7 ->
                manager.assign(task, shop.people.get(shop.fairShare.roomiestFor(task, Set.of())), WhenFull.REFUSE);
            case 8 -> manager.reorder(task, 1 + random.nextInt(4));
            case 9 -> manager.assignAll(several, person);
            case 10 -> finish(shop, several, random);
            case 11 ->
                shop.capacity.limit(
                        shop.workloadOf(person),
                        Optional.of(limit).filter(own -> random.nextBoolean()),
                        Workshop.USUAL);
            case 12 -> shop.capacity.changeUsualLimit(limit);
            case 13 -> shop.capacity.pause(shop.workloadOf(person));
            case 14, 15 -> shop.workloadOf(person).resume();
            case 16 -> makeScheduled.run();
            case 17 -> {
                shop.capacity.release(shop.workloadOf(person));
                people.set(people.indexOf(person), shop.person("Newcomer", 3));
            }
            case 18 -> manager.completeAs(task, person);
            case 19 ->
                manager.undoCompletion(
                        task,
                        Optional.of(person)
                                .filter(former -> former.name().length() > 3)
                                .map(Assignee::id),
                        several.subList(1, several.size()),
                        shop.people::get);
            case 21, 22, 23, 24, 25 -> plan(shop, task, several, person, random);
            case 20 -> manager.unassignAll(several);
            default -> manager.assign(task, person, whenFull);
        }
    }

    private static void finish(Workshop shop, List<Task> several, Random random) {
        if (random.nextBoolean()) {
            shop.manager.completeAll(several);
        } else {
            shop.bin.deleteAll(several, shop.admin);
        }
    }

    private static void plan(Workshop shop, Task task, List<Task> several, Assignee person, Random random) {
        Optional<Task> other = several.stream().skip(1).findFirst();
        switch (random.nextInt(5)) {
            case 0 -> other.ifPresent(blocker -> shop.prerequisites.addBlocker(task, blocker));
            case 1 -> several.forEach(blocker -> shop.prerequisites.removeBlocker(task, blocker));
            case 2 -> shop.manager.addHelper(task, person);
            case 3 -> shop.manager.removeHelper(several, person.id());
            default -> other.ifPresent(parent -> shop.putUnder(task, parent));
        }
    }
}
