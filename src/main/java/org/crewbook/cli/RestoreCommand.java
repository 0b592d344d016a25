package org.crewbook.cli;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.crewbook.platform.CrewbookProperties;
import org.crewbook.platform.backup.BackupCipher;
import org.crewbook.platform.backup.Restore;
import org.crewbook.platform.database.DataFolder;
import org.crewbook.platform.database.Pools;
import org.crewbook.platform.operator.OperatorCommand;
import org.crewbook.shared.Fields;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs {@code restore}. It needs the settings but not the app, which would make tables of its own as it started. */
public final class RestoreCommand {
    private RestoreCommand() {}

    public static OperatorCommand.Report run(Path file, List<String> flags) throws IOException, SQLException {
        SpringApplication settingsOnly = new SpringApplication(Object.class);
        settingsOnly.setWebApplicationType(WebApplicationType.NONE);
        Deque<Runnable> closings = new ArrayDeque<>();
        try (ConfigurableApplicationContext context = settingsOnly.run(flags.toArray(String[]::new))) {
            String taken = Restore.run(
                    file,
                    new BackupCipher(context.getEnvironment().getProperty(BackupCipher.SETTING, "")),
                    () -> open(Binder.get(context.getEnvironment()), closings));
            return new OperatorCommand.Report(true, "The backup taken at " + taken + " is restored.");
        } finally {
            closings.forEach(Runnable::run);
        }
    }

    private static DataSource open(Binder settings, Deque<Runnable> closings) {
        DataSourceProperties database = settings.bindOrCreate("spring.datasource", DataSourceProperties.class);
        Optional<DataFolder> folder = Fields.given(database.getUrl()).isPresent()
                ? Optional.empty()
                : Optional.of(DataFolder.claim(settings.bindOrCreate("crewbook", CrewbookProperties.class)
                        .dataFolder()));
        folder.ifPresent(held -> closings.push(held::close));
        HikariDataSource pool = Pools.of(database, folder);
        closings.push(pool::close);
        return pool;
    }
}
