package org.crewbook.platform.backup;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.crewbook.platform.CannotStart;
import org.crewbook.platform.database.DataFolder;
import org.crewbook.platform.database.Pools;
import org.crewbook.platform.operator.IntegrityCheckService;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Proves a backup: it is restored into a scratch database, which is then checked as {@code check} would. */
@Component
class TrialRestore {

    private final BackupCipher cipher;
    private final IntegrityCheckService checks;

    TrialRestore(BackupCipher cipher, IntegrityCheckService checks) {
        this.cipher = cipher;
        this.checks = checks;
    }

    /** What is wrong with it, if anything. The scratch database is made inside the folder, or else among the temporary files, and removed again. */
    Optional<String> faultIn(Path backup, Optional<Path> folder) throws IOException, SQLException {
        Path scratch =
                folder.isPresent() ? folder.get().resolve("trial-restore") : Files.createTempDirectory("crewbook");
        FileSystemUtils.deleteRecursively(scratch);
        try (DataFolder held = DataFolder.claim(scratch);
                HikariDataSource pool = Pools.of(new DataSourceProperties(), Optional.of(held))) {
            pool.setMaximumPoolSize(3);
            Restore.run(backup, cipher, () -> pool);
            try (Connection restored = pool.getConnection()) {
                return checks.findingsIn(restored).faults().stream().findFirst();
            }
        } catch (CannotStart refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
        }
    }
}
