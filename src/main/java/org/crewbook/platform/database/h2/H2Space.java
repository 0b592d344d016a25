package org.crewbook.platform.database.h2;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Wins back the room that an open H2 file wastes. Each sync adds a chunk, and H2 tidies them only from the thread that we
 * turn off. It has no SQL for doing so while open, hence its own classes.
 *
 * <p>Tidying leaves waste of its own, and could go on for ever. So it may write only as much as commits have written,
 * and save up no more than the size of the file.
 */
final class H2Space {

    /** How much of the older chunks should be live. Rewriting leaves them at little over this. */
    private static final int WANTED_FILL_PERCENT = 70;

    /** How much of the file should be chunks, and not gaps. */
    private static final int WANTED_USE_PERCENT = 95;

    private static final int BYTES_PER_STEP = 8 * 1024 * 1024;
    private static final int SMALLEST_STEP_BYTES = 128 * 1024;
    private static final long STEPS_IN_RESERVE = 4;
    private static final long NOT_WORTH_IT_BYTES = 4L * 1024 * 1024;

    private final MVStore store;
    private final RandomAccessStore file;
    private long mayRewrite;
    private long mayMove;
    private long writtenAtLastStep;

    H2Space(MVStore store, RandomAccessStore file) {
        this.store = store;
        this.file = file;
        this.mayRewrite = file.size();
        this.mayMove = file.size();
    }

    /** Some of the disk is left free, so that a usual write cannot fail half way and there is room to tidy. */
    boolean isShort() {
        return freeBytes() < STEPS_IN_RESERVE * BYTES_PER_STEP;
    }

    /** Gathers what is still live out of old chunks, then moves chunks into the gaps so that the end can go. */
    void tidyALittle(Runnable sync) {
        // The gaps in the file are room too, and on a full disk they are the way to make more.
        long room = freeBytes() + file.size() / 100 * (100 - file.getFillRate());
        int step = (int) Math.min(BYTES_PER_STEP, room / STEPS_IN_RESERVE);
        if (file.size() <= NOT_WORTH_IT_BYTES || step < SMALLEST_STEP_BYTES) {
            return;
        }
        long before = written();
        mayRewrite = Math.min(mayRewrite + before - writtenAtLastStep, file.size());
        mayMove = Math.min(mayMove + before - writtenAtLastStep, file.size());

        // H2's own measure counts chunks that are already dead, so each rewrite would call for another.
        if (mayRewrite > 0 && figure("info.CHUNKS_FILL_RATE_RW") < WANTED_FILL_PERCENT) {
            store.compact(100, step);
        }
        sync.run();
        long rewritten = written();
        mayRewrite -= rewritten - before;

        // A rewritten chunk is larger than its step. At 0 this only lets go of dead chunks.
        file.compactMoveChunks(mayMove > 0 ? WANTED_USE_PERCENT : 0, 2L * step, store);
        writtenAtLastStep = written();
        mayMove -= writtenAtLastStep - rewritten;
    }

    private long written() {
        return figure("info.FILE_WRITE_BYTES");
    }

    private long figure(String name) {
        Map<String, String> figures = new HashMap<>();
        file.populateInfo(figures::put);
        return Long.parseLong(requireNonNull(figures.get(name)));
    }

    private long freeBytes() {
        return new File(file.getFileName()).getUsableSpace();
    }
}
