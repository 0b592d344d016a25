package org.crewbook.platform.database.h2;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.transaction.PlatformTransactionManager;

/** For a library that runs its own transactions: each of its connections holds the write gate until it is closed. */
public final class GatedDataSource extends DelegatingDataSource {

    private final WriteGate gate;
    private final Runnable requireWritable;

    private GatedDataSource(DataSource pool, GatedTransactionManager transactions) {
        super(pool);
        this.gate = transactions.gate();
        this.requireWritable = transactions::requireWritable;
    }

    /** On PostgreSQL there is no gate, and this is the pool itself. */
    public static DataSource of(DataSource pool, PlatformTransactionManager transactions) {
        return transactions instanceof GatedTransactionManager gated ? new GatedDataSource(pool, gated) : pool;
    }

    @Override
    public Connection getConnection() throws SQLException {
        gate.enter();
        try {
            requireWritable.run();
            return leavingOnClose(super.getConnection());
        } catch (SQLException | RuntimeException failure) {
            gate.turnBack();
            throw failure;
        }
    }

    private Connection leavingOnClose(Connection connection) {
        AtomicBoolean open = new AtomicBoolean(true);
        InvocationHandler handler = (proxy, method, arguments) -> {
            try {
                return method.invoke(connection, arguments);
            } catch (InvocationTargetException failure) {
                throw failure.getTargetException();
            } finally {
                if (method.getName().equals("close") && open.getAndSet(false)) {
                    gate.leave();
                }
            }
        };
        return (Connection)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Connection.class}, handler);
    }
}
