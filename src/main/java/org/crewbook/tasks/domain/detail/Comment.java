package org.crewbook.tasks.domain.detail;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.domain.Task;
import org.jspecify.annotations.Nullable;

/** A remark on a task, in Markdown. Only its author can rewrite it, and it then says so. */
@Entity
@Table(name = "task_comment")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Comment {

    @Id
    @GeneratedValue
    private @Nullable UUID id;

    private long taskId;
    private PersonId authorId;
    private String body;
    private Instant createdAt;
    private @Nullable Instant editedAt;

    protected Comment() {}

    public Comment(Task task, PersonId author, @Nullable String text, Instant now) {
        this.taskId = task.id();
        this.authorId = author;
        this.body = DetailRules.COMMENT.accept(text);
        this.createdAt = now;
    }

    public UUID id() {
        return requireNonNull(id);
    }

    public PersonId author() {
        return authorId;
    }

    public String text() {
        return body;
    }

    public void rewrite(Actor actor, @Nullable String text, Instant now) {
        if (!actor.is(authorId)) {
            throw Refusal.forbidden();
        }
        String next = DetailRules.COMMENT.accept(text);
        if (!next.equals(body)) {
            body = next;
            editedAt = now;
        }
    }
}
