package org.crewbook.platform.backup;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.operator.OperatorCommand;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.stereotype.Service;
import tools.jackson.core.JacksonException;

/** Takes a backup: for an admin to download, or into a file for the {@code backup} command. */
@Service
public class BackupService implements OperatorCommand {
    private final BackupWriter writer;
    private final SettingsService settings;
    private final AuditLog audit;
    private final BackupCipher cipher;

    BackupService(BackupWriter writer, SettingsService settings, AuditLog audit, BackupCipher cipher) {
        this.writer = writer;
        this.settings = settings;
        this.audit = audit;
        this.cipher = cipher;
    }

    /** It is whole on the disk before any of it is sent, so a slow reader holds no snapshot open. */
    void download(Actor actor, HttpServletResponse response) throws IOException, SQLException {
        actor.require(Role.ADMIN);
        audit.record(actor, AuditKind.BACKUP, "", "");
        Path file = Files.createTempFile("crewbook", ".backup");
        try {
            writer.write(cipher.writingTo(file));
            Files.copy(file, Downloads.begin(response, nameOf(settings.today()), Files.size(file)));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    @Override
    public String name() {
        return "backup";
    }

    @Override
    public Report run(List<String> arguments) {
        Path file = Path.of(arguments.get(0));
        try {
            if (Files.exists(file)
                    && !(Files.isRegularFile(file) && (Files.size(file) == 0 || BackupFile.looksLikeOne(file)))) {
                return new Report(false, file + " exists and is not a backup, so it was left alone.");
            }
            save(file);
            return new Report(true, "The backup is in " + file + ".");
        } catch (IOException | SQLException | JacksonException failure) {
            return new Report(false, "No backup could be written to " + file + ": " + failure);
        }
    }

    static String nameOf(LocalDate day) {
        return "crewbook-" + day + ".backup";
    }

    void save(Path file) throws IOException, SQLException {
        WholeFiles.write(file, partial -> writer.write(cipher.writingTo(partial)));
    }
}
