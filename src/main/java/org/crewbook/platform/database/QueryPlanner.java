package org.crewbook.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The little help that each database's planner needs. */
@Component
public class QueryPlanner {
    private final JdbcClient jdbc;
    private final boolean h2;

    QueryPlanner(JdbcClient jdbc, HikariDataSource pool) {
        this.jdbc = jdbc;
        this.h2 = pool.getJdbcUrl().startsWith("jdbc:h2:");
    }

    /** A table and its alias, for a {@code FROM}. H2 is told the index, as it gives no weight to a {@code LIMIT}. */
    public String reading(String table, String index) {
        return h2 ? table + " USE INDEX (" + index + ")" : table;
    }

    /**
     * The end of a query that locks rows which others refer to. On PostgreSQL a plain {@code FOR UPDATE} would also stop
     * whoever adds such a reference, though they hold later locks. Hibernate's locks are of this weaker kind too.
     */
    public String locking() {
        return h2 ? " FOR UPDATE" : " FOR NO KEY UPDATE";
    }

    /** For tables that have just grown a lot. PostgreSQL would notice only after a while; H2 does at the commit. */
    public void refreshStatistics(String tables) {
        if (!h2) {
            jdbc.sql("ANALYZE " + tables).update();
        }
    }
}
