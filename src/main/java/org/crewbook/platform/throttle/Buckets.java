package org.crewbook.platform.throttle;

import io.github.bucket4j.Bucket;
import java.time.Duration;

/** Token buckets by name. On PostgreSQL, every instance has the same ones. */
public interface Buckets {
    /** One that holds so many tries, and is full again that long after it was empty: a day at most. */
    Bucket of(String name, int tries, Duration toRecover);
}
