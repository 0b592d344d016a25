package org.crewbook.platform.files;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Makes large files take turns at being read, so that several at once need no more memory than the largest alone. */
@Component
public class FileReadLimiter {
    private static final int MEGABYTES = 60;

    /** An archive stands for several times its size. */
    private static final int PACKED = 10;

    private final Semaphore free = new Semaphore(MEGABYTES, true);

    public <T> T forOne(byte[] file, Supplier<T> reading) {
        int needed = Math.min(
                MEGABYTES - 2, 1 + (file.length >> 10) * (file.length > 0 && file[0] == 'P' ? PACKED : 1) / 1024);
        free.acquireUninterruptibly(needed);
        try {
            return reading.get();
        } finally {
            free.release(needed);
        }
    }
}
