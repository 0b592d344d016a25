import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** The H2 file in a data folder. It can be opened only while no server holds it. */
final class H2 {
    private H2() {}

    static Connection open(Path folder) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:h2:file:" + folder.resolve("crewbook") + ";QUERY_CACHE_SIZE=64", "crewbook", "");
    }

    static void execute(Path folder, String sql) {
        try (Connection connection = open(folder);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** H2 compresses what it writes here, which makes the file far smaller than any that is in use. */
    static void compact(Path folder) {
        execute(folder, "SHUTDOWN COMPACT");
    }

    static double megabytes(Path folder) {
        try {
            return Files.size(folder.resolve("crewbook.mv.db")) / 1048576.0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
