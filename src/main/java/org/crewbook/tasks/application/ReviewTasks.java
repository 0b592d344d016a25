package org.crewbook.tasks.application;

import java.time.Clock;
import java.util.List;
import org.crewbook.ledger.ReviewClosed;
import org.crewbook.ledger.ReviewRequested;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.Tasks;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Puts each review that the ledger asks for on the task list, and completes it when a treasurer has decided. */
@Component
class ReviewTasks {

    private final Tasks tasks;
    private final TaskManager taskManager;
    private final TaskDesk desk;
    private final ReviewWording wording;
    private final JdbcClient jdbc;
    private final Clock clock;

    ReviewTasks(
            Tasks tasks, TaskManager taskManager, TaskDesk desk, ReviewWording wording, JdbcClient jdbc, Clock clock) {
        this.tasks = tasks;
        this.taskManager = taskManager;
        this.desk = desk;
        this.wording = wording;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    @EventListener
    void on(ReviewRequested review) {
        Task task = tasks.save(new Task(wording.detailsOf(review), wording.author(review), clock.instant()));
        jdbc.sql("INSERT INTO review_task (subject_id, task_id) VALUES (?, ?)")
                .params(review.subject(), task.id())
                .update();
        desk.record(null, List.of(TaskEvent.of(task, TaskEvent.Kind.CREATED, "")));
    }

    @EventListener
    void on(ReviewClosed closed) {
        jdbc.sql("SELECT task_id FROM review_task WHERE subject_id = ?")
                .param(closed.subject())
                .query(Long.class)
                .optional()
                .ifPresent(id ->
                        desk.record(closed.reviewer(), taskManager.completeAll(desk.checkOut(List.of(id), null))));
    }
}
