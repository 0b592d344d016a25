package org.crewbook.tasks.domain.detail;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.Repository;

/** Where comments are kept. */
public interface CommentRepository extends Repository<Comment, UUID> {

    Comment save(Comment comment);

    void delete(Comment comment);

    Optional<Comment> findByIdAndTaskId(UUID id, long taskId);

    void flush();
}
