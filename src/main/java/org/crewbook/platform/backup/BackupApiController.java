package org.crewbook.platform.backup;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Moving in and out")
class BackupApiController {
    private final BackupService backups;
    private final BackupCipher cipher;

    BackupApiController(BackupService backups, BackupCipher cipher) {
        this.cipher = cipher;
        this.backups = backups;
    }

    @GetMapping(path = Requests.API + "/backup", produces = MediaType.ALL_VALUE)
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Download everything, as the file that the restore command reads")
    void downloadBackup(Actor actor, HttpServletRequest request, HttpServletResponse response)
            throws IOException, SQLException {
        if (SignedIn.mayOnlyRead(request) && !cipher.isOn()) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Violation.of("TOKEN.PLAIN_BACKUP"));
        }
        backups.download(actor, response);
    }
}
