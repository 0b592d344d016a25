package org.crewbook.tasks.application.files;

import java.util.Locale;

/** What a column of a sheet can hold. */
public enum TaskField {
    TITLE,
    DESCRIPTION,
    STATE,
    ASSIGNEE,
    EMAIL,
    DUE,
    LABELS,
    PROJECT,
    PRIORITY,
    CREATED,
    COMPLETED,
    CHECKLIST,
    COMMENTS;

    /** Its key in the vocabulary. */
    public String key() {
        return "task." + name();
    }

    /** Its name among the {@link TaskColumns}. */
    public String parameter() {
        return name().toLowerCase(Locale.ROOT) + "Column";
    }
}
