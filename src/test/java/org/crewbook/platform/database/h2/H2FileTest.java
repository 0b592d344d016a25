package org.crewbook.platform.database.h2;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.crewbook.testing.Folders;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class H2FileTest {
    private static final int COMMITS = 80;

    /** A copy of the open file is what a kill would leave. Chunks of many sizes go into gaps, as in a file that has aged. */
    @Test
    void whateverWasSyncedIsFoundAfterAKill() throws Exception {
        Path folder = Folders.scratch();
        Random random = new Random(1);
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl("jdbc:h2:file:" + folder.resolve("live") + ";RETENTION_TIME=0");
            try (H2File file = new H2File(pool)) {
                JdbcClient jdbc = JdbcClient.create(pool);
                jdbc.sql("CREATE TABLE note (id INT PRIMARY KEY, turn INT, text VARCHAR)")
                        .update();
                for (int turn = 1; turn <= COMMITS; turn++) {
                    jdbc.sql("MERGE INTO note VALUES (?, ?, ?)")
                            .params(random.nextInt(5), turn, "x".repeat(random.nextInt(40_000)))
                            .update();
                    file.sync();

                    Files.copy(
                            folder.resolve("live.mv.db"),
                            folder.resolve("killed.mv.db"),
                            StandardCopyOption.REPLACE_EXISTING);
                    JdbcClient killed = JdbcClient.create(new DriverManagerDataSource(
                            "jdbc:h2:file:" + folder.resolve("killed") + ";ACCESS_MODE_DATA=r"));
                    assertThat(killed.sql("SELECT MAX(turn) FROM note")
                                    .query(Integer.class)
                                    .single())
                            .isEqualTo(turn);
                }
            }
        }
    }

    /** Small commits under random keys leave a little that is live in every chunk. */
    @Test
    void aSwollenFileShrinksAndIsThenLeftAlone() throws Exception {
        Path folder = Folders.scratch();
        Path path = folder.resolve("live.mv.db");
        Random random = new Random(1);
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl("jdbc:h2:file:" + folder.resolve("live"));
            try (H2File file = new H2File(pool)) {
                JdbcClient jdbc = JdbcClient.create(pool);
                jdbc.sql("CREATE TABLE note (id BIGINT PRIMARY KEY, text VARCHAR)")
                        .update();
                for (int row = 1; row <= 6000; row++) {
                    jdbc.sql("INSERT INTO note VALUES (?, ?)")
                            .params(random.nextLong(), "x".repeat(1000))
                            .update();
                    if (row % 20 == 0) {
                        file.sync();
                    }
                }
                long swollen = Files.size(path);
                jdbc.sql("SET RETENTION_TIME 0").update();

                IntStream.range(0, 100).forEach(step -> file.compactALittle());
                byte[] settled = Files.readAllBytes(path);
                IntStream.range(0, 10).forEach(step -> file.compactALittle());

                assertThat(Files.size(path)).isLessThan(swollen / 3);
                assertThat(Arrays.equals(settled, Files.readAllBytes(path))).isTrue();
                assertThat(jdbc.sql("SELECT SUM(LENGTH(text)) FROM note")
                                .query(Long.class)
                                .single())
                        .isEqualTo(6_000_000);
            }
        }
    }
}
