package org.crewbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Jar;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.Test;

/** SIGKILL in the middle of concurrent transfers, whose senders then retry by idempotency key. */
class CrashIT {

    private static final int KILLS = 3;
    private static final int SENDERS = 8;

    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();
    private final Set<String> unanswered = ConcurrentHashMap.newKeySet();

    @Test
    void everyAcknowledgedTransferIsThereWholeAndOnce() throws Exception {
        Path folder = Jar.install();
        Jar jar = Jar.run(folder, Jar.ADMIN);
        try {
            Api api = Api.at(jar.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
            String from = api.account("From", null, "1000000");
            String to = api.account("To", null, "0");
            for (int kill = 1; kill <= KILLS; kill++) {
                transferUntilKilled(jar, api, from, to, acknowledged.size() + 100 + 37 * kill);
                jar = Jar.run(folder, Map.of());
                api = api.movedTo(jar.url());
                assertThat(idsOfTransfers(api)).containsAll(acknowledged.values());
                for (String key : List.copyOf(unanswered)) {
                    send(api, key, from, to);
                }
            }
            String oldKey = acknowledged.keySet().iterator().next();
            assertThat(api.with("Idempotency-Key", oldKey)
                            .transfer(from, to, "1")
                            .id())
                    .isEqualTo(acknowledged.get(oldKey));

            assertThat(api.get("/check").text("/sound")).isEqualTo("true");
            int moved = acknowledged.size();
            assertThat(idsOfTransfers(api)).containsExactlyInAnyOrderElementsOf(acknowledged.values());
            assertThat(List.of(api.balance(from), api.balance(to)))
                    .containsExactly((1_000_000 - moved) + ".00", moved + ".00");
            assertThat(api.all("/accounts/" + from + "/entries?limit=500")).hasSize(moved + 1);
            assertThat(api.all("/accounts/" + to + "/entries?limit=500")).hasSize(moved);
        } finally {
            jar.close();
        }
    }

    private void transferUntilKilled(Jar jar, Api api, String from, String to, int killAt) {
        Race.of(SENDERS, sender -> {
            try {
                while (acknowledged.size() < killAt) {
                    send(api, UUID.randomUUID().toString(), from, to);
                }
                jar.kill();
                return "killed it";
            } catch (UncheckedIOException cutOff) {
                return "was cut off";
            }
        });
    }

    private void send(Api api, String key, String from, String to) {
        unanswered.add(key);
        acknowledged.put(
                key,
                api.with("Idempotency-Key", key)
                        .transfer(from, to, "1")
                        .expect(201)
                        .id());
        unanswered.remove(key);
    }

    private static List<String> idsOfTransfers(Api api) {
        return api.all("/transfers?limit=500").stream()
                .map(transfer -> transfer.get("id").asString())
                .toList();
    }
}
