package org.crewbook.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Optional;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;

/** Makes the pool of connections: to the H2 file in a folder, or else to what the settings name. */
public final class Pools {
    private Pools() {}

    public static HikariDataSource of(DataSourceProperties settings, Optional<DataFolder> folder) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(folder.map(DataFolder::databaseUrl).orElseGet(settings::determineUrl));
        pool.setUsername(folder.isPresent() ? "crewbook" : settings.getUsername());
        pool.setPassword(folder.isPresent() ? "" : settings.getPassword());
        // H2File needs this to open the file again.
        pool.setAllowPoolSuspension(pool.getJdbcUrl().startsWith("jdbc:h2:"));
        return pool;
    }
}
