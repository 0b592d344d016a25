package org.crewbook.platform.jobs;

import java.time.Duration;

/** A recurring background job. It must be safe to run twice, and opens its own transactions. */
public interface Job {

    /** The name under which its runs are recorded in the database. */
    String name();

    /** Hourly suits housekeeping. */
    default Duration interval() {
        return Duration.ofHours(1);
    }

    void run();
}
