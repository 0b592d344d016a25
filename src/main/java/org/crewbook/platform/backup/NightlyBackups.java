package org.crewbook.platform.backup;

import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.platform.database.DataFolder;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Fields;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/**
 * Takes a backup each night, proves that it restores, and keeps the last few: on H2 in the data folder, and on either
 * database in a second folder if the operator names one. Old ones go only once a new one is proved.
 */
@Component
class NightlyBackups implements Job {
    private static final Logger LOG = LoggerFactory.getLogger(NightlyBackups.class);
    private static final LocalTime FROM = LocalTime.of(3, 0);

    /** A machine that was off in the night catches up, though not while it is starting. */
    private static final Duration SETTLING = Duration.ofMinutes(30);

    /** One that is kept. */
    @Schema(name = "KeptBackup")
    record Kept(String name, long size) {}

    private final BackupService backups;
    private final TrialRestore trial;
    private final BackupStatus status;
    private final Optional<Path> ownFolder;
    private final List<Path> folders;
    private final int keep;
    private final SettingsService settings;
    private final Clock clock;
    private final Instant started;

    NightlyBackups(
            BackupService backups,
            TrialRestore trial,
            BackupStatus status,
            Optional<DataFolder> data,
            @Value("${crewbook.backup.keep:7}") int keep,
            @Value("${crewbook.backup.copy-to:}") String copyTo,
            SettingsService settings,
            Clock clock) {
        this.backups = backups;
        this.trial = trial;
        this.status = status;
        this.ownFolder = data.map(DataFolder::backups);
        this.folders = keep <= 0
                ? List.of()
                : Stream.concat(
                                ownFolder.stream(),
                                Fields.given(copyTo)
                                        .map(name ->
                                                Path.of(name).toAbsolutePath().normalize())
                                        .stream())
                        .distinct()
                        .toList();
        this.keep = keep;
        this.settings = settings;
        this.clock = clock;
        this.started = clock.instant();
    }

    List<Path> folders() {
        return folders;
    }

    /** Newest first. */
    List<Kept> kept() throws IOException {
        return folders.isEmpty() ? List.of() : keptIn(folders.get(0));
    }

    @Override
    public String name() {
        return "back-up-nightly";
    }

    @Override
    public synchronized void run() {
        ZonedDateTime now = clock.instant().atZone(settings.current().timeZone());
        Optional<BackupStatus.Attempt> attempt = status.last();
        if (folders.isEmpty()) {
            attempt.ifPresent(outdated -> status.forget());
            return;
        }
        String name = BackupService.nameOf(now.toLocalDate());
        boolean proved = attempt.filter(last -> last.failure() == null
                        && last.triedAt().atZone(now.getZone()).toLocalDate().equals(now.toLocalDate()))
                .isPresent();
        if (now.toInstant().isBefore(started.plus(SETTLING))
                || now.toLocalTime().isBefore(FROM)
                || (proved && folders.stream().allMatch(folder -> Files.exists(folder.resolve(name))))) {
            return;
        }
        status.begin();
        Optional<String> failure;
        try {
            failure = take(name);
        } catch (IOException | SQLException | RuntimeException thrown) {
            failure = Optional.of(thrown.toString());
        }
        failure.ifPresent(
                reason -> LOG.error("The nightly backup failed, and will be tried again in an hour: {}", reason));
        status.note(failure);
    }

    /** A second folder is never made: a missing one may be a disk that is not mounted. */
    private Optional<String> take(String name) throws IOException, SQLException {
        if (ownFolder.isPresent()) {
            Files.createDirectories(ownFolder.get());
        }
        Path first = folders.get(0).resolve(name);
        backups.save(first);
        Optional<String> fault = trial.faultIn(first, ownFolder);
        for (Path folder : folders) {
            if (!folder.equals(folders.get(0))) {
                copy(first, folder);
            }
            for (Kept old : keptIn(folder).stream()
                    .skip(fault.isEmpty() ? keep : Long.MAX_VALUE)
                    .toList()) {
                Files.delete(folder.resolve(old.name()));
            }
        }
        return fault;
    }

    private static void copy(Path backup, Path folder) throws IOException, SQLException {
        WholeFiles.write(folder.resolve(backup.getFileName()), partial -> {
            try (OutputStream out = Files.newOutputStream(partial)) {
                Files.copy(backup, out);
            }
            if (Files.mismatch(backup, partial) >= 0) {
                throw new IOException("The copy in " + folder + " differs from the backup");
            }
        });
    }

    private static List<Kept> keptIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> new Kept(
                            file.getFileName().toString(), file.toFile().length()))
                    .filter(file -> file.name().matches("crewbook-\\d{4}-\\d\\d-\\d\\d\\.backup"))
                    .sorted(Comparator.comparing(Kept::name).reversed())
                    .toList();
        }
    }
}
