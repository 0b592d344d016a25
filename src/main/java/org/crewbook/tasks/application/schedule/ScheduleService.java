package org.crewbook.tasks.application.schedule;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.application.Assignees;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ScheduleQueries;
import org.crewbook.tasks.application.query.ScheduleView;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.schedule.Chore;
import org.crewbook.tasks.domain.schedule.Rota;
import org.crewbook.tasks.domain.schedule.Schedule;
import org.crewbook.tasks.domain.schedule.ScheduleRepository;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** People set up chores that repeat. A task that is due today is made at once. */
@Service
@Transactional
public class ScheduleService {

    private final ScheduleRepository schedules;
    private final Rota rota;
    private final Assignees assignees;
    private final TaskEventPublisher events;
    private final PeopleDirectory people;
    private final ScheduleQueries queries;
    private final SettingsService settings;
    private final ProjectQueries projects;

    ScheduleService(
            ScheduleRepository schedules,
            Rota rota,
            Assignees assignees,
            TaskEventPublisher events,
            PeopleDirectory people,
            ScheduleQueries queries,
            SettingsService settings,
            ProjectQueries projects) {
        this.schedules = schedules;
        this.rota = rota;
        this.assignees = assignees;
        this.events = events;
        this.people = people;
        this.queries = queries;
        this.settings = settings;
        this.projects = projects;
    }

    public ScheduleView create(Actor actor, Chore chore, boolean paused) {
        requireKnown(actor, chore);
        Schedule schedule = new Schedule(chore, actor.id(), settings.today());
        schedule.change(chore, paused, settings.today());
        return start(actor, schedules.save(schedule));
    }

    public ScheduleView change(Actor actor, UUID id, long versionRead, Chore chore, boolean paused) {
        Schedule schedule = lock(actor, id);
        Refusal.ifStale(versionRead, schedule.version());
        requireKnown(actor, chore);
        schedule.change(chore, paused, settings.today());
        return start(actor, schedule);
    }

    /** The tasks that it made stay. */
    public void delete(Actor actor, UUID id) {
        schedules.delete(lock(actor, id));
    }

    /** The lock, and the date that moves on under it, are why two instances cannot both make the task. */
    public void makeDue(UUID id) {
        schedules.lock(id).ifPresent(this::makeDue);
    }

    private void makeDue(Schedule schedule) {
        events.publish(null, rota.makeDue(schedule, settings.today(), assignees.away(), assignees::require));
    }

    private ScheduleView start(Actor actor, Schedule schedule) {
        makeDue(schedule);
        return queries.get(actor, schedule.id());
    }

    private Schedule lock(Actor actor, UUID id) {
        Schedule schedule = schedules.lock(id).orElseThrow(TaskRefusals::partNotFound);
        queries.get(actor, id);
        return schedule;
    }

    private void requireKnown(Actor actor, Chore chore) {
        Optional.ofNullable(chore.preset().projectId()).ifPresent(id -> projects.require(TaskScope.of(actor), id));
        chore.rotation().forEach(person -> people.require("rotation", person));
    }
}
