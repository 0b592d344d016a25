package org.crewbook.tasks.application.schedule;

import java.time.Duration;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.Settings;
import org.crewbook.tasks.domain.schedule.Schedules;
import org.springframework.stereotype.Component;

/** Makes the tasks whose day has come, each in a transaction of its own. */
@Component
class ScheduleJob implements Job {

    private final Schedules schedules;
    private final ScheduleService service;
    private final Settings settings;

    ScheduleJob(Schedules schedules, ScheduleService service, Settings settings) {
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
