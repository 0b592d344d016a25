package org.crewbook.platform.database;

import jakarta.persistence.EntityManagerFactory;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.DefaultTransactionDefinition;

/**
 * Sets an isolation level for the one transaction. The driver would set it for the session, and behind a pooler in transaction
 * mode, such as PgBouncer, the next statement may run in another session: a snapshot would silently not be one.
 */
class PostgresTransactionManager extends JpaTransactionManager {

    private final transient JdbcTemplate jdbc;

    PostgresTransactionManager(EntityManagerFactory entities, DataSource database) {
        super(entities);
        this.jdbc = new JdbcTemplate(database);
    }

    @Override
    protected void doBegin(Object transaction, TransactionDefinition definition) {
        DefaultTransactionDefinition usual = new DefaultTransactionDefinition(definition);
        if (isSnapshot(definition)) {
            usual.setIsolationLevel(TransactionDefinition.ISOLATION_DEFAULT);
        }
        super.doBegin(transaction, usual);
        if (isSnapshot(definition)) {
            try {
                jdbc.execute("SET TRANSACTION ISOLATION LEVEL SERIALIZABLE");
            } catch (RuntimeException failure) {
                doCleanupAfterCompletion(transaction);
                throw failure;
            }
        }
    }

    private static boolean isSnapshot(TransactionDefinition definition) {
        return definition.getIsolationLevel() == TransactionDefinition.ISOLATION_SERIALIZABLE;
    }
}
