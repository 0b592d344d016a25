package org.crewbook.tasks.application;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.query.TaskFacts;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskScope;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Tells an assignee, once, that a task of theirs is due tomorrow. */
@Component
class DueReminders implements Job {

    private final JdbcClient jdbc;
    private final TaskLocks locks;
    private final TaskNotifications notifications;
    private final SettingsService settings;
    private final TransactionTemplate transaction;
    private final TaskFacts facts;

    DueReminders(
            JdbcClient jdbc,
            TaskLocks locks,
            TaskNotifications notifications,
            SettingsService settings,
            PlatformTransactionManager transactions,
            TaskFacts facts) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.notifications = notifications;
        this.settings = settings;
        this.transaction = new TransactionTemplate(transactions);
        this.facts = facts;
    }

    @Override
    public String name() {
        return "remind-of-due-tasks";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        LocalDate tomorrow = settings.today().plusDays(1);
        for (long id : facts.notYetRemindedOf(tomorrow)) {
            transaction.executeWithoutResult(status ->
                    locks.lockAll(TaskScope.SYSTEM, List.of(id), null).forEach(task -> remind(task, tomorrow)));
        }
    }

    private void remind(Task task, LocalDate tomorrow) {
        if (facts.isNotYetRemindedOf(task.id(), tomorrow)) {
            PersonId assignee = task.assignee().orElseThrow();
            jdbc.sql("INSERT INTO task_reminder (task_id, due, person_id) VALUES (?, ?, ?)")
                    .params(task.id(), tomorrow, assignee.value())
                    .update();
            notifications.tell(assignee, NotificationKind.DUE_TOMORROW, task, null);
        }
    }
}
