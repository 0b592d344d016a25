package org.crewbook.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManagerFactory;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Optional;
import javax.sql.DataSource;
import org.crewbook.platform.CrewbookProperties;
import org.crewbook.platform.database.h2.GatedTransactionManager;
import org.crewbook.platform.database.h2.H2File;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.orm.jpa.JpaTransactionManager;

/** Opens the embedded H2 file, or whatever {@code SPRING_DATASOURCE_URL} names, and gates writes on H2. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {

    @Bean
    @ConditionalOnExpression("'${spring.datasource.url:}'.isBlank()")
    DataFolder dataFolder(CrewbookProperties properties) {
        return DataFolder.claim(properties.dataFolder());
    }

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(DataSourceProperties settings, Optional<DataFolder> folder) {
        return Pools.of(settings, folder);
    }

    @Bean
    FlywayMigrationStrategy migration(DataSource database, Optional<DataFolder> folder, Clock clock) {
        return flyway -> {
            Migrations.run(flyway, database, folder, clock);
            TrigramIndexes.addWherePossible(database);
        };
    }

    @Bean
    JpaTransactionManager transactionManager(EntityManagerFactory entities, HikariDataSource pool) throws SQLException {
        JpaTransactionManager manager = pool.getJdbcUrl().startsWith("jdbc:h2:")
                ? new GatedTransactionManager(entities, new H2File(pool))
                : new PostgresTransactionManager(entities, pool);
        // A write that joined a read-only transaction would slip past the gate, so that is an error everywhere.
        manager.setValidateExistingTransaction(true);
        return manager;
    }
}
