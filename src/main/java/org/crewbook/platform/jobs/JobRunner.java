package org.crewbook.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.crewbook.platform.database.h2.GatedDataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;

/** Runs the {@link Job}s through db-scheduler, which hands each run to one instance, and to another if that one dies. */
@Component
@ConditionalOnWebApplication
class JobRunner {

    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private final Scheduler scheduler;

    JobRunner(List<Job> jobs, DataSource pool, PlatformTransactionManager transactions) {
        List<RecurringTask<Void>> tasks = jobs.stream()
                .map(job -> Tasks.recurring(job.name(), FixedDelay.of(job.interval()))
                        .execute((instance, context) -> job.run()))
                .toList();
        this.scheduler = Scheduler.create(GatedDataSource.of(pool, transactions))
                .startTasks(tasks)
                .threads(2)
                .heartbeatInterval(HEARTBEAT)
                .alwaysPersistTimestampInUTC()
                .build();
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        scheduler.start();
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        scheduler.stop();
    }
}
