package org.crewbook.tasks.domain.project;

import jakarta.persistence.Embeddable;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * A stage of a project's work.
 *
 * @param done whether the tasks in it are completed
 * @param taskLimit the most tasks that can be moved into it
 */
@Embeddable
public record ProjectColumn(
        UUID id, String name, boolean done, @Nullable Integer taskLimit) {

    public static final int MOST_PER_PROJECT = 20;
    public static final TextRule NAME = TextRule.line("columns", 1, 40);

    private static final int HIGHEST_LIMIT = 999;
    private static final List<String> STANDARD_NAMES = List.of("TO_DO", "DOING", "DONE");

    /** With no id, it is a new one. */
    public static ProjectColumn typed(@Nullable UUID id, @Nullable String name, boolean done, @Nullable Long limit) {
        return new ProjectColumn(
                id == null ? UUID.randomUUID() : id,
                NAME.accept(name),
                done,
                limit == null ? null : Fields.within("columns", limit, 1, HIGHEST_LIMIT));
    }

    /** The columns that a project starts with. */
    public static List<ProjectColumn> standard() {
        return STANDARD_NAMES.stream()
                .map(name -> typed(null, name, name.equals("DONE"), null))
                .toList();
    }

    /** Such a name is stored as a key, and shown in each reader's language. */
    public static boolean isStandardName(String name) {
        return STANDARD_NAMES.contains(name);
    }

    /** The same under a new id, which no other project has. */
    public ProjectColumn copy() {
        return new ProjectColumn(UUID.randomUUID(), name, done, taskLimit);
    }

    /** Tasks arrive in the first open column, and are completed into a done one, so neither can turn a task away. */
    static void requireWorkable(List<ProjectColumn> columns) {
        if (columns.size() > MOST_PER_PROJECT) {
            throw Fields.tooMany("columns", MOST_PER_PROJECT);
        }
        if (columns.stream().map(ProjectColumn::id).distinct().count() < columns.size()) {
            throw Fields.invalid("columns");
        }
        if (columns.stream().map(ProjectColumn::done).distinct().count() < 2) {
            throw Violation.of("PROJECT.COLUMNS_NEEDED").at("columns").refusal();
        }
        ProjectColumn first =
                columns.stream().filter(column -> !column.done).findFirst().orElseThrow();
        if (columns.stream().anyMatch(column -> column.taskLimit != null && (column.done || column.equals(first)))) {
            throw Violation.of("PROJECT.COLUMN_UNLIMITED").at("columns").refusal();
        }
    }
}
