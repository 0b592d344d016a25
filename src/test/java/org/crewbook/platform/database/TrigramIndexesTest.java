package org.crewbook.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javax.sql.DataSource;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class TrigramIndexesTest {

    private static final String INDEXES = "SELECT COUNT(*) FROM pg_indexes WHERE indexname LIKE '%by_parts'";

    @Test
    void postgresGetsThemAtTheStart() {
        assertThat(App.on(Database.POSTGRESQL)
                        .jdbc()
                        .sql(INDEXES)
                        .query(Long.class)
                        .single())
                .isEqualTo(2);
    }

    @Test
    void aUserWhoMayNotAddThemGoesWithoutUntilSomeoneElseAddsTheExtension() throws IOException {
        String url = Database.POSTGRESQL.create().get(0).split("=", 2)[1].split("\\?", 2)[0];
        JdbcClient owner = JdbcClient.create(new DriverManagerDataSource(url, "postgres", ""));
        owner.sql("CREATE ROLE tenant LOGIN; GRANT ALL ON SCHEMA public TO tenant")
                .update();
        DataSource tenant = new DriverManagerDataSource(url, "tenant", "");
        Migrations.upTo(tenant, Migrations.latest());

        TrigramIndexes.addWherePossible(tenant);
        assertThat(owner.sql(INDEXES).query(Long.class).single()).isZero();

        owner.sql("CREATE EXTENSION pg_trgm").update();
        TrigramIndexes.addWherePossible(tenant);
        assertThat(owner.sql(INDEXES).query(Long.class).single()).isEqualTo(2);
    }
}
