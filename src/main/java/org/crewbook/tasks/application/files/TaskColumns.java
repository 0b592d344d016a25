package org.crewbook.tasks.application.files;

import io.swagger.v3.oas.annotations.Parameter;
import org.crewbook.people.NameMatching;
import org.jspecify.annotations.Nullable;

/** How to read a sheet of tasks. Columns are counted from 1, and 0 is none. Whatever is left out is worked out from the file. */
public record TaskColumns(
        @Nullable String titleColumn,
        @Nullable String descriptionColumn,
        @Nullable String stateColumn,
        @Nullable String assigneeColumn,
        @Nullable String emailColumn,
        @Nullable String dueColumn,
        @Nullable String labelsColumn,
        @Nullable String projectColumn,
        @Nullable String priorityColumn,
        @Nullable String createdColumn,
        @Nullable String completedColumn,
        @Nullable String checklistColumn,
        @Nullable String commentsColumn,

        @Parameter(description = "DMY, MDY or YMD") @Nullable
        String dateOrder,

        @Parameter(description = "For a file that is not Unicode, such as windows-1254") @Nullable
        String encoding,

        @Parameter(
                description =
                        "Which of a Trello board's lists are done, such as 3,4, or 0 for none; by default those called so")
        @Nullable
        String doneLists,

        @Parameter(description = NameMatching.ABOUT) @Nullable
        String sameAs) {

    public @Nullable String of(TaskField field) {
        return switch (field) {
            case TITLE -> titleColumn;
            case DESCRIPTION -> descriptionColumn;
            case STATE -> stateColumn;
            case ASSIGNEE -> assigneeColumn;
            case EMAIL -> emailColumn;
            case DUE -> dueColumn;
            case LABELS -> labelsColumn;
            case PROJECT -> projectColumn;
            case PRIORITY -> priorityColumn;
            case CREATED -> createdColumn;
            case COMPLETED -> completedColumn;
            case CHECKLIST -> checklistColumn;
            case COMMENTS -> commentsColumn;
        };
    }
}
