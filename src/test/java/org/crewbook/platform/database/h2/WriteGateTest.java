package org.crewbook.platform.database.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class WriteGateTest {

    @Test
    void letsOneWriterInAtATimeAndNoneGoBeforeItsWorkIsSynced() {
        AtomicInteger inside = new AtomicInteger();
        AtomicInteger written = new AtomicInteger();
        AtomicInteger onDisk = new AtomicInteger();
        WriteGate gate = new WriteGate(
                () -> {
                    assertThat(inside).hasValue(0);
                    onDisk.set(written.get());
                },
                () -> 0);

        Race.of(8, writer -> {
            for (int round = 0; round < 200; round++) {
                gate.enter();
                boolean alone = inside.incrementAndGet() == 1;
                int mine = written.incrementAndGet();
                inside.decrementAndGet();
                gate.leave();
                assertThat(alone).isTrue();
                assertThat(onDisk.get()).isGreaterThanOrEqualTo(mine);
            }
            return writer;
        });

        assertThat(onDisk).hasValue(1600);
    }

    @Test
    void aFailedSyncReachesTheWriterAndLeavesTheGateOpen() {
        WriteGate gate = new WriteGate(
                () -> {
                    throw new UncheckedIOException(new IOException("disk full"));
                },
                () -> 0);

        for (int attempt = 0; attempt < 2; attempt++) {
            gate.enter();
            assertThatThrownBy(gate::leave).hasMessageContaining("disk full");
        }
    }

    @Test
    void readersDoNotWaitForAWriter() {
        App app = App.shared();
        Api admin = app.admin();

        Answer read = new TransactionTemplate(app.bean(PlatformTransactionManager.class))
                .execute(status -> admin.get("/tasks"));

        read.expect(200);
    }

    @Test
    void aCommitThatWasNotSyncedBeforeTheFileWasOpenedAgainIsNotAcknowledged() {
        AtomicInteger reopenings = new AtomicInteger();
        WriteGate gate = new WriteGate(() -> {}, reopenings::get);
        gate.enter();
        CompletableFuture<Void> next = CompletableFuture.runAsync(
                () -> {
                    gate.enter();
                    reopenings.incrementAndGet();
                    gate.leave();
                },
                work -> new Thread(work).start());
        Awaitility.await().until(() -> gate.waiting() == 1);

        assertThatThrownBy(gate::leave).hasMessageContaining("before this change was synced");
        assertThat(next).succeedsWithin(Duration.ofMinutes(1));
    }
}
