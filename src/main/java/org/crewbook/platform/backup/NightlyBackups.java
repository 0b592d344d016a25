package org.crewbook.platform.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.platform.database.DataFolder;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.SettingsService;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** On H2, takes a backup each night into the data folder, and keeps the last few. */
@Component
class NightlyBackups implements Job {
    private static final LocalTime FROM = LocalTime.of(3, 0);

    /** A machine that was off in the night catches up, though not while it is starting. */
    private static final Duration SETTLING = Duration.ofMinutes(30);

    /** One that is kept. */
    record Kept(String name, long size) {}

    private final BackupService backups;
    private final Optional<Path> folder;
    private final int keep;
    private final SettingsService settings;
    private final Clock clock;
    private final Instant started;

    NightlyBackups(
            BackupService backups,
            Optional<DataFolder> data,
            @Value("${crewbook.backup.keep:7}") int keep,
            SettingsService settings,
            Clock clock) {
        this.backups = backups;
        this.folder = data.filter(held -> keep > 0).map(DataFolder::backups);
        this.keep = keep;
        this.settings = settings;
        this.clock = clock;
        this.started = clock.instant();
    }

    boolean areOn() {
        return folder.isPresent();
    }

    /** Newest first. */
    List<Kept> kept() throws IOException {
        if (folder.filter(Files::isDirectory).isEmpty()) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.orElseThrow())) {
            return files.map(file -> new Kept(
                            file.getFileName().toString(), file.toFile().length()))
                    .filter(file -> file.name().matches("crewbook-\\d{4}-\\d\\d-\\d\\d\\.backup"))
                    .sorted(Comparator.comparing(Kept::name).reversed())
                    .toList();
        }
    }

    @Override
    public String name() {
        return "back-up-nightly";
    }

    @Override
    public synchronized void run() {
        Instant now = clock.instant();
        if (folder.isEmpty()
                || now.isBefore(started.plus(SETTLING))
                || LocalTime.ofInstant(now, settings.current().timeZone()).isBefore(FROM)) {
            return;
        }
        try {
            Path tonight = Files.createDirectories(folder.get())
                    .resolve(BackupService.nameOf(
                            LocalDate.ofInstant(now, settings.current().timeZone())));
            if (!Files.exists(tonight)) {
                backups.save(tonight);
                for (Kept old : kept().stream().skip(keep).toList()) {
                    Files.delete(tonight.resolveSibling(old.name()));
                }
            }
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException("The nightly backup failed, and will be tried again in an hour", failure);
        }
    }
}
