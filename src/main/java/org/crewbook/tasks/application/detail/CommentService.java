package org.crewbook.tasks.application.detail;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskDesk;
import org.crewbook.tasks.application.TaskNotifications;
import org.crewbook.tasks.application.find.SearchIndex;
import org.crewbook.tasks.application.find.TaskQueries;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.detail.Comment;
import org.crewbook.tasks.domain.detail.Comments;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** People discuss a task. */
@Service
public class CommentService {

    /** A comment, as its Markdown. */
    @Schema(name = "Comment")
    public record CommentView(UUID id, String text, PersonName author, Instant createdAt) {}

    private static final Listing.Source<CommentView> COMMENTS = new Listing.Source<>(
            "c.id, c.body, c.created_at, c.author_id, author.name AS author_name, author.namesake AS author_namesake",
            "task_comment c",
            "LEFT JOIN person author ON author.id = c.author_id",
            (row, number) -> new CommentView(
                    Columns.uuid(row, "id"),
                    row.getString("body"),
                    Columns.person(row, "author"),
                    Columns.instant(row, "created_at")));

    private final Comments comments;
    private final TaskDesk desk;
    private final TaskQueries tasks;
    private final SearchIndex index;
    private final Mentioning mentioning;
    private final TaskNotifications notifications;
    private final JdbcClient jdbc;
    private final Clock clock;

    CommentService(
            Comments comments,
            TaskDesk desk,
            TaskQueries tasks,
            SearchIndex index,
            Mentioning mentioning,
            TaskNotifications notifications,
            JdbcClient jdbc,
            Clock clock) {
        this.comments = comments;
        this.desk = desk;
        this.tasks = tasks;
        this.index = index;
        this.mentioning = mentioning;
        this.notifications = notifications;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Page<CommentView> oldestFirst(long taskId, Paging paging) {
        return on(taskId).page(ListOrder.oldestFirst("c.position"), paging);
    }

    public Page<CommentView> newestFirst(long taskId, Paging paging) {
        return on(taskId).page(ListOrder.newestFirst("c.position"), paging);
    }

    @Transactional
    public CommentView add(Actor actor, long taskId, @Nullable String text) {
        Task task = desk.checkOut(taskId);
        Comment comment = comments.save(new Comment(task, actor.id(), text, clock.instant()));
        comments.flush();
        index.update(taskId);
        Set<PersonId> mentioned = mentioning.tellThoseIn(comment.text(), "", task, actor);
        Stream.of(Stream.of(task.author()), task.holder().stream(), authorsOf(taskId).stream())
                .flatMap(Function.identity())
                .distinct()
                .filter(follower -> !actor.is(follower) && !mentioned.contains(follower))
                .forEach(follower -> notifications.tell(follower, NotificationKind.COMMENTED, task, actor));
        return COMMENTS.in(jdbc).where("c.id = :id", "id", comment.id()).one().orElseThrow();
    }

    @Transactional
    public void remove(Actor actor, long taskId, UUID id) {
        Task task = desk.checkOut(taskId);
        Comment comment = comments.findByIdAndTaskId(id, taskId).orElseThrow(TaskRefusals::partNotFound);
        DetailRules.requireMayRemove(actor, comment.author());
        comments.delete(comment);
        desk.record(actor, List.of(TaskEvent.of(task, TaskEvent.Kind.COMMENT_REMOVED, "")));
    }

    private List<PersonId> authorsOf(long taskId) {
        return jdbc.sql("SELECT DISTINCT author_id FROM task_comment WHERE task_id = ?")
                .param(taskId)
                .query((row, number) -> new PersonId(Columns.uuid(row, "author_id")))
                .list();
    }

    private Listing<CommentView> on(long taskId) {
        return COMMENTS.in(jdbc).where("c.task_id = :task", "task", tasks.require(taskId));
    }
}
