package org.crewbook.platform.database.h2;

import jakarta.persistence.EntityManagerFactory;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.DefaultTransactionStatus;

/** Sends every write transaction through the {@link WriteGate}. Read-only ones never wait. */
public class GatedTransactionManager extends JpaTransactionManager implements AutoCloseable {

    private final transient H2File file;
    private final transient WriteGate gate;
    private final transient Set<Object> writing = ConcurrentHashMap.newKeySet();
    private final transient Set<Object> lost = ConcurrentHashMap.newKeySet();

    public GatedTransactionManager(EntityManagerFactory entities, H2File file) {
        super(entities);
        this.file = file;
        this.gate = new WriteGate(file::sync, file::reopenings);
    }

    @Override
    protected void doBegin(Object transaction, TransactionDefinition definition) {
        if (definition.isReadOnly()) {
            super.doBegin(transaction, definition);
            return;
        }
        // The gate comes before the connection, so waiting writers leave the pool to readers.
        gate.enter();
        try {
            file.requireWritable();
            super.doBegin(transaction, definition);
            writing.add(transaction);
        } finally {
            if (!writing.contains(transaction)) {
                gate.turnBack();
            }
        }
    }

    /** A file that has failed takes the transaction with it, and a complaint about that would hide the cause. */
    @Override
    protected void doRollback(DefaultTransactionStatus status) {
        try {
            super.doRollback(status);
        } catch (RuntimeException failure) {
            if (!writing.contains(status.getTransaction()) || !file.hasFailed()) {
                throw failure;
            }
            lost.add(status.getTransaction());
        }
    }

    @Override
    protected void doCleanupAfterCompletion(Object transaction) {
        try {
            super.doCleanupAfterCompletion(transaction);
        } finally {
            boolean wrote = writing.remove(transaction);
            if (lost.remove(transaction)) {
                gate.turnBack();
            } else if (wrote) {
                gate.leave();
            }
        }
    }

    @Override
    public void close() throws SQLException {
        file.close();
    }

    WriteGate gate() {
        return gate;
    }

    void requireWritable() {
        file.requireWritable();
    }

    void flush() {
        file.flush();
    }

    /** Returns whether several writers were kept waiting. */
    boolean compactALittle() {
        gate.enter();
        try {
            file.compactALittle();
            return gate.waiting() > 1;
        } finally {
            gate.turnBack();
        }
    }
}
