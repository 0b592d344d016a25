package org.crewbook.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class RequestQueueTest {
    @Test
    void whoeverFindsItFullIsTurnedAwayAndWhoeverWaitsGetsTheNextTurn() {
        RequestQueue room = new RequestQueue(1, 1, Duration.ofMinutes(1));
        assertThat(room.enter()).isTrue();
        CompletableFuture<Boolean> one = CompletableFuture.supplyAsync(room::enter, work -> new Thread(work).start());
        CompletableFuture<Boolean> other = CompletableFuture.supplyAsync(room::enter, work -> new Thread(work).start());

        assertThat(CompletableFuture.anyOf(one, other).join()).isEqualTo(false);
        room.leave();

        assertThat(List.of(one.join(), other.join())).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void whoeverGivesUpLeavesTheirPlaceFree() {
        RequestQueue room = new RequestQueue(1, 1, Duration.ofMillis(1));
        assertThat(room.enter()).isTrue();

        assertThat(List.of(room.enter(), room.enter())).containsOnly(false);
        room.leave();

        assertThat(room.enter()).isTrue();
    }
}
