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
        List<Remark> comments,
        Planning planning) {

    /**
     * Where it stands.
     *
     * @param project empty for none
     * @param columns all of its project's, if the file says so here, each with whether it is a done one
     * @param parent like the blockers, a place in the file
     */
    public record Planning(
            String project,
            boolean isPrivate,
            String column,
            List<Item> columns,
            List<NamedPerson> helpers,
            @Nullable Integer parent,
            List<Integer> blockers) {}
    /** A line of its checklist. */
    public record Item(String title, boolean done) {}

    /** A comment. */
    public record Remark(
            @Nullable NamedPerson author, @Nullable Instant at, String text) {}

    public Stream<NamedPerson> people() {
        return Stream.concat(
                Stream.concat(Stream.ofNullable(assignee), planning.helpers().stream()),
                comments.stream().flatMap(comment -> Stream.ofNullable(comment.author())));
    }
}
