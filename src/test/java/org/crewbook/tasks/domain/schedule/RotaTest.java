package org.crewbook.tasks.domain.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crewbook.shared.Recurrence;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.Workshop;
import org.junit.jupiter.api.Test;

class RotaTest {

    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

    private final Workshop workshop = new Workshop();
    private final Assignee ann = workshop.person("Ann", 0);
    private final Assignee away = workshop.person("Away", 0);
    private final Assignee full = workshop.person("Full", 3);
    private final Chore chore = new Chore(
            "Sweep",
            "",
            Recurrence.parse("WEEK 1 2027-01-04"),
            List.of(ann.id(), away.id(), full.id()),
            false,
            ChorePreset.NONE);
    private final Schedule schedule = new Schedule(chore, ann.id(), MONDAY);

    @Test
    void aFullPersonsTurnJoinsTheirQueueAndAnInactiveOneIsSkipped() {
        workshop.capacity.pause(workshop.workloadOf(away));

        assertThat(madeOn(MONDAY).orElseThrow().assignee()).contains(ann.id());
        assertThat(madeOn(MONDAY.plusWeeks(1)).orElseThrow().waitingFor()).contains(full.id());
        assertThat(madeOn(MONDAY.plusWeeks(2)).orElseThrow().assignee()).contains(ann.id());
    }

    @Test
    void afterDowntimeOnlyTheLatestMissedDateIsMade() {
        assertThat(madeOn(MONDAY.plusDays(23)).orElseThrow().details().due()).isEqualTo(MONDAY.plusWeeks(3));
        assertThat(madeOn(MONDAY.plusDays(23))).isEmpty();
    }

    @Test
    void editingItOnTheDayDoesNotMakeThatDayAgainOrLoseTheTurn() {
        madeOn(MONDAY);

        schedule.change(
                new Chore("Sweep well", "", chore.recurrence(), List.of(full.id(), away.id()), false, ChorePreset.NONE),
                false,
                MONDAY);

        assertThat(madeOn(MONDAY)).isEmpty();
        assertThat(madeOn(MONDAY.plusWeeks(1)).orElseThrow().assignee()).contains(away.id());
    }

    @Test
    void datesThatPassWhileItIsPausedAreDropped() {
        schedule.change(chore, true, MONDAY);
        assertThat(madeOn(MONDAY.plusDays(8))).isEmpty();

        schedule.change(chore, false, MONDAY.plusDays(9));
        assertThat(madeOn(MONDAY.plusDays(9))).isEmpty();
        assertThat(madeOn(MONDAY.plusDays(14))).isPresent();
    }

    @Test
    void whenTheNextPersonIsTakenOutTheTurnGoesToWhoeverCameAfterThem() {
        madeOn(MONDAY);

        schedule.change(
                new Chore("Sweep", "", chore.recurrence(), List.of(ann.id(), full.id()), false, ChorePreset.NONE),
                false,
                MONDAY);

        assertThat(madeOn(MONDAY.plusWeeks(1)).orElseThrow().holder()).contains(full.id());
    }

    @Test
    void keepingOneOpenCopySkipsADateAndUsesUpNobodysTurn() {
        schedule.change(chore.keepingOneOpen(true), false, MONDAY);
        Task first = madeOn(MONDAY).orElseThrow();

        assertThat(madeOn(MONDAY.plusWeeks(1))).isEmpty();
        workshop.manager.complete(first);

        assertThat(madeOn(MONDAY.plusWeeks(1).plusDays(1))).isEmpty();
        assertThat(madeOn(MONDAY.plusWeeks(2)).orElseThrow().holder()).contains(away.id());
    }

    private Optional<Task> madeOn(LocalDate today) {
        return workshop.rota.makeDue(schedule, today, Set.of(), workshop.people::get).stream()
                .map(event -> workshop.task(event.taskId()))
                .findFirst();
    }
}
