package org.crewbook.tasks.application;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.ReviewClosed;
import org.crewbook.ledger.ReviewRequested;
import org.crewbook.shared.Checks;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.WhenFull;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts each review that the ledger asks for on the task list, and completes it when a treasurer has decided. */
@Component
class ReviewTasks {

    private final TaskManager taskManager;
    private final TaskLocks locks;
    private final TaskEventPublisher events;
    private final ReviewWording wording;
    private final JdbcClient jdbc;
    private final Clock clock;

    ReviewTasks(
            TaskManager taskManager,
            TaskLocks locks,
            TaskEventPublisher events,
            ReviewWording wording,
            JdbcClient jdbc,
            Clock clock) {

        this.taskManager = taskManager;
        this.locks = locks;
        this.events = events;
        this.wording = wording;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    @EventListener
    void on(ReviewRequested review) {
        Task task = new Task(wording.detailsOf(review), wording.author(review), clock.instant());
        List<TaskEvent> happened = taskManager.add(task, Optional.empty(), WhenFull.REFUSE);
        jdbc.sql("INSERT INTO review_task (subject_id, task_id) VALUES (?, ?)")
                .params(review.subject(), task.id())
                .update();
        events.publish(null, happened);
    }

    /** A task that someone has since given a blocker or a subtask stays open: that must not hold up the decision. */
    @EventListener
    void on(ReviewClosed closed) {
        jdbc.sql("SELECT task_id FROM review_task WHERE subject_id = ?")
                .param(closed.subject())
                .query(Long.class)
                .optional()
                .map(id -> locks.lockAll(TaskScope.SYSTEM, List.of(id), null))
                .map(review -> new Checks().attempt(() -> taskManager.completeAll(review), List.<TaskEvent>of()))
                .ifPresent(happened -> events.publish(closed.reviewer(), happened));
    }
}
