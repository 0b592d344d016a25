package org.crewbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Jar;
import org.crewbook.testing.ProductionInstall;
import org.crewbook.testing.Traffic;
import org.junit.jupiter.api.Test;

/** SIGKILL in the middle of transfers, orders and assignments. {@code bench/run CrashRun} does it a hundred times. */
class CrashIT {
    private static final int KILLS = 2;

    @Test
    void everyAcknowledgedChangeIsThereWholeAndOnce() throws Exception {
        Path folder = Folders.scratch();
        Jar jar = ProductionInstall.start(folder, Jar.ADMIN);
        try {
            Api api = Api.at(jar.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
            Traffic traffic = new Traffic(api);
            for (int kill = 1; kill <= KILLS; kill++) {
                Jar victim = jar;
                int changes = 50 + 37 * kill;
                traffic.during(List.of(api), () -> {
                    traffic.await(changes);
                    victim.kill();
                });
                jar = ProductionInstall.start(folder, Map.of());
                api = api.movedTo(jar.url());
                traffic.verify(api);
            }
            assertThat(traffic.retried()).isPositive();

            Api last = api;
            traffic.plantLoss(last);
            assertThatThrownBy(() -> traffic.verify(last)).hasMessageContaining("the tasks that were acknowledged");
            traffic.plantDouble(last);
            assertThatThrownBy(() -> traffic.verify(last)).hasMessageContaining("the transfers that were acknowledged");
        } finally {
            jar.close();
        }
    }
}
