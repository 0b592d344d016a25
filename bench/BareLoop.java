import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.crewbook.shared.Ids;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Posts transfers with JDBC alone: the rows that Crewbook writes, a commit, and the same sync. */
final class BareLoop {
    private final Connection connection;
    private final JdbcClient jdbc;
    private final List<UUID> accounts;
    private final UUID actor;
    private final Random random = new Random(1);
    private int posted;

    private BareLoop(Connection connection) {
        this.connection = connection;
        this.jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
        this.accounts = jdbc.sql("SELECT id FROM account WHERE name IN ('Fund', 'Tab') ORDER BY name")
                .query(UUID.class)
                .list();
        this.actor = jdbc.sql("SELECT id FROM person LIMIT 1").query(UUID.class).single();
    }

    /** Prints transfers a second, after as long again of warming. It has a process of its own, with the server's compiler. */
    public static void main(String[] arguments) throws SQLException {
        try (Connection connection = H2.open(Path.of(arguments[0]))) {
            BareLoop loop = new BareLoop(connection);
            loop.execute("SET WRITE_DELAY 0");
            connection.setAutoCommit(false);
            loop.rateOver(Integer.parseInt(arguments[1]));
            Report.print("rate %f", loop.rateOver(Integer.parseInt(arguments[1])));
        }
    }

    static double rateOn(Path folder, int seconds) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String output = Shell.run(
                java,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "BareLoop",
                folder,
                seconds);
        return Double.parseDouble(Report.found("rate (.*)", output));
    }

    private double rateOver(int seconds) throws SQLException {
        long start = System.nanoTime();
        int before = posted;
        while (Report.secondsSince(start) < seconds) {
            int from = 1 + random.nextInt(accounts.size() - 2);
            post(accounts.get(from), accounts.get(posted % 2 == 0 ? 0 : from + 1));
        }
        return (posted - before) / Report.secondsSince(start);
    }

    private void post(UUID from, UUID to) throws SQLException {
        UUID posting = Ids.inOrderOf(Instant.now());
        execute(
                "INSERT INTO posting (id, kind, note, actor_id, posted_at) VALUES (?, 'TRANSFER', '', ?, now())",
                posting,
                actor);
        enter(posting, from, new BigDecimal("-0.01"));
        enter(posting, to, new BigDecimal("0.01"));
        execute("""
                INSERT INTO transfer (id, reference, status, from_id, to_id, amount, credited, currency, decimals, note, actor_id, posting_id, created_at, version)
                VALUES (?, ?, 'COMPLETED', ?, ?, 0.01, 0.01, 'USD', 2, '', ?, ?, now(), 0)""", Ids.inOrderOf(Instant.now()), Long.toHexString(random.nextLong()), from, to, actor, posting);
        connection.commit();
        execute("CHECKPOINT SYNC");
        posted++;
    }

    private void enter(UUID posting, UUID account, BigDecimal amount) throws SQLException {
        execute("UPDATE account SET balance = balance + ?, version = version + 1 WHERE id = ?", amount, account);
        execute(
                "INSERT INTO entry (posting_id, account_id, amount, balance_after) SELECT ?, id, ?, balance FROM account WHERE id = ?",
                posting,
                amount,
                account);
    }

    private void execute(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < values.length; index++) {
                statement.setObject(index + 1, values[index]);
            }
            statement.execute();
        }
    }
}
