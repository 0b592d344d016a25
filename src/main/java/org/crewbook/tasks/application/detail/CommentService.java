package org.crewbook.tasks.application.detail;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskLocks;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.SearchIndex;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent.CommentEdited;
import org.crewbook.tasks.domain.TaskEvent.CommentRemoved;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.detail.Comment;
import org.crewbook.tasks.domain.detail.CommentRepository;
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
    public record CommentView(
            UUID id,
            String text,
            PersonName author,
            Instant createdAt,
            @Nullable Instant editedAt) {}

    private static final Listing.Source<CommentView> COMMENTS = new Listing.Source<>(
            "c.id, c.body, c.created_at, c.edited_at, c.author_id, author.name AS author_name, author.namesake AS author_namesake",
            "task_comment c",
            "LEFT JOIN person author ON author.id = c.author_id",
            (row, number) -> new CommentView(
                    Columns.uuid(row, "id"),
                    row.getString("body"),
                    Columns.person(row, "author"),
                    Columns.instant(row, "created_at"),
                    Columns.optionalInstant(row, "edited_at")));

    private final CommentRepository comments;
    private final TaskLocks locks;
    private final TaskEventPublisher events;
    private final TaskQueries tasks;
    private final SearchIndex index;
    private final MentionService mentionService;

    private final JdbcClient jdbc;
    private final Clock clock;

    CommentService(
            CommentRepository comments,
            TaskLocks locks,
            TaskEventPublisher events,
            TaskQueries tasks,
            SearchIndex index,
            MentionService mentionService,
            JdbcClient jdbc,
            Clock clock) {
        this.comments = comments;
        this.locks = locks;
        this.events = events;
        this.tasks = tasks;
        this.index = index;
        this.mentionService = mentionService;

        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Page<CommentView> oldestFirst(Actor reader, long taskId, Paging paging) {
        return on(reader, taskId).page(ListOrder.oldestFirst("c.position"), paging);
    }

    public Page<CommentView> newestFirst(Actor reader, long taskId, Paging paging) {
        return on(reader, taskId).page(ListOrder.newestFirst("c.position"), paging);
    }

    @Transactional
    public CommentView add(Actor actor, long taskId, @Nullable String text) {
        Task task = locks.lock(actor, taskId);
        Comment comment = comments.save(new Comment(task, actor.id(), text, clock.instant()));
        comments.flush();
        index.update(taskId);
        mentionService.tellOfComment(comment.text(), task, authorsOf(taskId), actor);
        return COMMENTS.in(jdbc).where("c.id = :id", "id", comment.id()).one().orElseThrow();
    }

    /** Only those whom it did not mention before are told. */
    @Transactional
    public CommentView edit(Actor actor, long taskId, UUID id, @Nullable String text) {
        Task task = locks.lock(actor, taskId);
        Comment comment = comments.findByIdAndTaskId(id, taskId).orElseThrow(TaskRefusals::partNotFound);
        String before = comment.text();
        comment.rewrite(actor, text, clock.instant());
        if (!comment.text().equals(before)) {
            events.publish(actor, new CommentEdited(taskId));
            mentionService.tellThoseIn(comment.text(), before, task, actor);
        }
        return COMMENTS.in(jdbc).where("c.id = :id", "id", id).one().orElseThrow();
    }

    @Transactional
    public void remove(Actor actor, long taskId, UUID id) {
        locks.lock(actor, taskId);
        Comment comment = comments.findByIdAndTaskId(id, taskId).orElseThrow(TaskRefusals::partNotFound);
        DetailRules.requireMayRemove(actor, comment.author());
        comments.delete(comment);
        events.publish(actor, new CommentRemoved(taskId));
    }

    private List<PersonId> authorsOf(long taskId) {
        return jdbc.sql("SELECT DISTINCT author_id FROM task_comment WHERE task_id = ?")
                .param(taskId)
                .query((row, number) -> new PersonId(Columns.uuid(row, "author_id")))
                .list();
    }

    private Listing<CommentView> on(Actor reader, long taskId) {
        return COMMENTS.in(jdbc).where("c.task_id = :task", "task", tasks.require(TaskScope.of(reader), taskId));
    }
}
