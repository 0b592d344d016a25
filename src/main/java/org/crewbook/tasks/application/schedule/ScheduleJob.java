package org.crewbook.tasks.application.schedule;

import java.time.Duration;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.tasks.domain.schedule.ScheduleRepository;
import org.springframework.stereotype.Component;

/** Makes the tasks whose day has come, each in a transaction of its own. */
@Component
class ScheduleJob implements Job {

    private final ScheduleRepository schedules;
    private final ScheduleService service;
    private final SettingsService settings;

    ScheduleJob(ScheduleRepository schedules, ScheduleService service, SettingsService settings) {
        this.schedules = schedules;
        this.service = service;
        this.settings = settings;
    }

    @Override
    public String name() {
        return "make-scheduled-tasks";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        schedules.dueOn(settings.today()).forEach(service::makeDue);
    }
}
