import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.crewbook.testing.Folders;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The PostgreSQL that the tests use, which can be stopped and started again on the same data and port. */
final class Postgres implements AutoCloseable {
    private final Path folder = Folders.scratch();
    private final int port = Ports.free();
    private EmbeddedPostgres server;

    Postgres() {
        start();
    }

    Map<String, String> settings() {
        return Map.of(
                "SPRING_DATASOURCE_URL",
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                "SPRING_DATASOURCE_USERNAME",
                "postgres");
    }

    /** The library turns durable commits off, and this turns them on again. */
    void start() {
        try {
            server = EmbeddedPostgres.builder()
                    .setDataDirectory(folder)
                    .setCleanDataDirectory(false)
                    .setPort(port)
                    .setServerConfig("synchronous_commit", "on")
                    .setServerConfig("fsync", "on")
                    .start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    JdbcClient jdbc() {
        return JdbcClient.create(server.getPostgresDatabase());
    }

    @Override
    public void close() {
        try {
            server.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
