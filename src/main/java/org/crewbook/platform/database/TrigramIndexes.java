package org.crewbook.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets PostgreSQL find a part of a name without reading every person. It is no migration: H2 has nothing like it, and a server may
 * lack the extension or the right to add it. Searches then give the same results, more slowly.
 */
final class TrigramIndexes {

    private static final Logger LOG = LoggerFactory.getLogger(TrigramIndexes.class);

    /** It asks first, since {@code IF NOT EXISTS} would wait for whoever is writing to the table. */
    private static final String ADD = """
            DO $$ BEGIN
              IF to_regclass('person_by_parts') IS NULL THEN
                CREATE EXTENSION IF NOT EXISTS pg_trgm;
                CREATE INDEX person_by_parts ON person
                  USING gin (name_folded gin_trgm_ops, contact_folded gin_trgm_ops, member_number gin_trgm_ops) WITH (fastupdate = off);
                CREATE INDEX person_value_by_parts ON person_value USING gin (folded gin_trgm_ops) WITH (fastupdate = off);
              END IF;
            END $$""";

    private TrigramIndexes() {}

    static void addWherePossible(DataSource database) {
        try (Connection connection = Migrations.connect(database);
                Statement statement = connection.createStatement()) {
            if (connection.getMetaData().getURL().startsWith("jdbc:postgresql:")) {
                statement.execute(ADD);
            }
        } catch (SQLException refused) {
            LOG.info("Searching people goes without an index: {}", refused.getMessage());
        }
    }
}
