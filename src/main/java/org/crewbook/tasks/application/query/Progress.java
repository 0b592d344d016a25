package org.crewbook.tasks.application.query;

/** How many of some tasks are completed. */
public record Progress(long done, long total) {

    public long percent() {
        return total == 0 ? 0 : 100 * done / total;
    }
}
