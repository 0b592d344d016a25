package org.crewbook.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManagerFactory;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.crewbook.platform.CannotStart;
import org.crewbook.platform.CrewbookProperties;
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
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(folder.map(DataFolder::databaseUrl).orElseGet(settings::determineUrl));
        pool.setUsername(folder.isPresent() ? "crewbook" : settings.getUsername());
        pool.setPassword(folder.isPresent() ? "" : settings.getPassword());
        return pool;
    }

    /** The first use of the database is to migrate it, so this is where a wrong address or password shows. */
    @Bean
    FlywayMigrationStrategy migration(DataSource database) {
        return flyway -> {
            try {
                database.getConnection().close();
            } catch (SQLException | RuntimeException failure) {
                String reason =
                        String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
                throw new CannotStart("The database cannot be opened: " + reason, failure);
            }
            flyway.migrate();
        };
    }

    @Bean
    JpaTransactionManager transactionManager(EntityManagerFactory entities, HikariDataSource pool) throws SQLException {
        JpaTransactionManager manager = pool.getJdbcUrl().startsWith("jdbc:h2:")
                ? new GatedTransactionManager(entities, new H2File(pool.getConnection()))
                : new JpaTransactionManager(entities);
        // A write that joined a read-only transaction would slip past the gate, so that is an error everywhere.
        manager.setValidateExistingTransaction(true);
        return manager;
    }
}
