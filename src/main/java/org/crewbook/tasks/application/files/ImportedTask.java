package org.crewbook.tasks.application.files;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.crewbook.people.NamedPerson;
import org.crewbook.tasks.domain.TaskDetails;
import org.jspecify.annotations.Nullable;

/**
 * A task that has been read, and that fits our rules.
 *
 * @param fingerprint what it is known by if its file is imported again
 * @param ownNumber its number in the Crewbook that exported it; otherwise 0
 * @param queuePlace 0 unless it was waiting there
 */
public record ImportedTask(
        String fingerprint,
        long ownNumber,
        TaskDetails details,
        boolean completed,
        @Nullable NamedPerson assignee,
        long queuePlace,
        @Nullable Instant createdAt,
        @Nullable Instant completedAt,
        List<Item> checklist,
        List<Remark> comments) {
    /** A line of its checklist. */
    public record Item(String title, boolean done) {}

    /** A comment. */
    public record Remark(
            @Nullable NamedPerson author, @Nullable Instant at, String text) {}

    public Stream<NamedPerson> people() {
        return Stream.concat(
                Stream.ofNullable(assignee), comments.stream().flatMap(comment -> Stream.ofNullable(comment.author())));
    }
}
