package org.crewbook.tasks.application.files;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.crewbook.platform.files.FileReadLimiter;
import org.crewbook.platform.files.UploadStore;
import org.crewbook.platform.http.Failure;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Runs an import behind its page, and knows how far it has come. That is kept in memory, as nothing that an import writes
 * can be seen until it ends.
 */
@Component
public class RunningImports {
    /**
     * How an import stands.
     *
     * @param total 0 while the file is being read
     */
    public record Standing(int done, int total, Optional<TaskImport.Result> result, List<Violation> refused) {
        public boolean isRunning() {
            return result.isEmpty() && refused.isEmpty();
        }
    }

    private static final Standing READING = new Standing(0, 0, Optional.empty(), List.of());
    private static final Duration A_MOMENT = Duration.ofSeconds(2);

    private final Map<UUID, Standing> byFile = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofDays(1))
            .<UUID, Standing>build()
            .asMap();
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final UploadStore files;
    private final FileReadLimiter limiter;
    private final ImportPlanner planner;
    private final TaskImport importer;

    RunningImports(UploadStore files, FileReadLimiter limiter, ImportPlanner planner, TaskImport importer) {
        this.files = files;
        this.limiter = limiter;
        this.planner = planner;
        this.importer = importer;
    }

    /** Does nothing if that file is being imported. It waits a moment, so that a small file needs no page of progress. */
    public void start(Actor actor, UUID file, TaskColumns asked) {
        actor.require(Role.ADMIN);
        files.require(actor, file);
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        byFile.compute(file, (id, last) -> {
            if (last != null && last.isRunning()) {
                return last;
            }
            worker.execute(() -> {
                byFile.put(file, run(actor, file, asked));
                ended.complete(true);
            });
            return READING;
        });
        ended.completeOnTimeout(false, A_MOMENT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    public Optional<Standing> of(Actor actor, UUID file) {
        files.require(actor, file);
        return Optional.ofNullable(byFile.get(file));
    }

    /** Interrupting would close the H2 file, so a running import is left to notice, and roll back. */
    @EventListener(ContextClosedEvent.class)
    void stop() throws InterruptedException {
        worker.shutdown();
        worker.awaitTermination(2, TimeUnit.MINUTES);
    }

    private Standing run(Actor actor, UUID file, TaskColumns asked) {
        try {
            byte[] content = files.get(actor, file);
            return new Standing(
                    0,
                    0,
                    Optional.of(limiter.forOne(
                            content,
                            () -> importer.run(actor, planner.read(actor, content, asked), (done, total) -> {
                                if (worker.isShutdown()) {
                                    throw Refusal.of(Refusal.Kind.UNAVAILABLE, Violation.of("SERVER.UNAVAILABLE"));
                                }
                                byFile.put(file, new Standing(done, total, Optional.empty(), List.of()));
                            }))),
                    List.of());
        } catch (RuntimeException | OutOfMemoryError failure) {
            return new Standing(0, 0, Optional.empty(), Failure.of(failure).violations());
        }
    }
}
