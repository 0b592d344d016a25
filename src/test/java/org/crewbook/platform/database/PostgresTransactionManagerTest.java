package org.crewbook.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

class PostgresTransactionManagerTest {

    @Test
    void aSnapshotLeavesNothingSetOnItsSessionWhichAPoolerWouldHandToSomeoneElse() {
        App app = App.on(Database.POSTGRESQL);
        TransactionTemplate snapshot = new TransactionTemplate(app.bean(PlatformTransactionManager.class));
        snapshot.setReadOnly(true);
        snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_SERIALIZABLE);

        List<String> levels = snapshot.execute(status -> Stream.of(
                        "transaction_isolation", "default_transaction_isolation")
                .map(setting ->
                        app.jdbc().sql("SHOW " + setting).query(String.class).single())
                .toList());

        assertThat(levels).containsExactly("serializable", "read committed");
    }
}
