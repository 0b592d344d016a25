package org.crewbook.tasks.domain;

import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/** When a task went into the bin, and who had it then if it was open. */
@Embeddable
public record Deletion(
        Instant deletedAt,
        PersonId deletedBy,
        @Nullable PersonId lastAssigneeId,
        @Nullable PersonId lastWaitingForId) {

    public static final Duration KEPT_FOR = Duration.ofDays(30);

    public Optional<PersonId> lastHolder() {
        return Optional.ofNullable(lastAssigneeId != null ? lastAssigneeId : lastWaitingForId);
    }

    public boolean hasExpiredAt(Instant now) {
        return !deletedAt.plus(KEPT_FOR).isAfter(now);
    }
}
