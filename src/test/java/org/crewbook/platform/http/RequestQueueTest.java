package org.crewbook.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class RequestQueueTest {
    @Test
    void whoeverFindsItFullIsTurnedAwayAndWhoeverWaitsGetsTheNextTurn() {
        RequestQueue room = new RequestQueue(1, 1, Duration.ofMinutes(1));
        assertThat(room.enter("one")).isTrue();
        CompletableFuture<Boolean> one =
                CompletableFuture.supplyAsync(() -> room.enter("one"), work -> new Thread(work).start());
        CompletableFuture<Boolean> other =
                CompletableFuture.supplyAsync(() -> room.enter("one"), work -> new Thread(work).start());

        assertThat(CompletableFuture.anyOf(one, other).join()).isEqualTo(false);
        room.leave("one");

        assertThat(List.of(one.join(), other.join())).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void whoeverGivesUpLeavesTheirPlaceFree() {
        RequestQueue room = new RequestQueue(1, 1, Duration.ofMillis(1));
        assertThat(room.enter("one")).isTrue();

        assertThat(List.of(room.enter("one"), room.enter("one"))).containsOnly(false);
        room.leave("one");

        assertThat(room.enter("one")).isTrue();
    }

    @Test
    void oneClientCanTakeNeitherEveryPlaceAtWorkNorAnothersPlaceInTheQueue() {
        RequestQueue room = new RequestQueue(4, 2, Duration.ofMinutes(1));
        assertThat(List.of(room.enter("greedy"), room.enter("greedy"), room.enter("greedy")))
                .containsOnly(true);
        List<CompletableFuture<Boolean>> greedy =
                new ArrayList<>(List.of(ask(room, "greedy"), ask(room, "greedy"), ask(room, "greedy")));
        assertThat(firstOf(greedy)).isFalse();

        assertThat(room.enter("second")).isTrue();
        CompletableFuture<Boolean> third = ask(room, "third");
        assertThat(firstOf(greedy)).isFalse();

        room.leave("greedy");
        assertThat(third.join()).isTrue();
        assertThat(greedy.get(0)).isNotDone();
        room.leave("third");
        assertThat(firstOf(greedy)).isTrue();
    }

    private static CompletableFuture<Boolean> ask(RequestQueue room, String client) {
        return CompletableFuture.supplyAsync(() -> room.enter(client), work -> new Thread(work).start());
    }

    private static boolean firstOf(List<CompletableFuture<Boolean>> asked) {
        boolean answer = (Boolean) CompletableFuture.anyOf(asked.toArray(CompletableFuture<?>[]::new))
                .join();
        asked.removeIf(CompletableFuture::isDone);
        return answer;
    }
}
