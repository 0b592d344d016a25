package org.crewbook.tasks.domain;

import org.jspecify.annotations.Nullable;

/** What becomes of a task for someone who has no free slot. */
public enum WhenFull {
    REFUSE,
    QUEUE;

    public static WhenFull queueIf(@Nullable Boolean wait) {
        return Boolean.TRUE.equals(wait) ? QUEUE : REFUSE;
    }
}
