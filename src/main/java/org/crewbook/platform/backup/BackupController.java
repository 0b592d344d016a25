package org.crewbook.platform.backup;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/settings/backup")
@RequiresRole(Role.ADMIN)
class BackupController {
    private final BackupService backups;
    private final NightlyBackups nightly;
    private final BackupStatus status;
    private final BackupCipher cipher;

    BackupController(BackupService backups, NightlyBackups nightly, BackupStatus status, BackupCipher cipher) {
        this.backups = backups;
        this.nightly = nightly;
        this.status = status;
        this.cipher = cipher;
    }

    @GetMapping
    ModelAndView show() throws IOException {
        return new ModelAndView("platform/backup")
                .addObject("folders", nightly.folders())
                .addObject("last", status.last().orElse(null))
                .addObject("encrypted", cipher.isOn())
                .addObject("kept", nightly.kept());
    }

    @GetMapping("/download")
    @OnRefusal(redirect = "/settings/backup")
    void download(Actor actor, PageContext context, HttpServletResponse response) throws IOException, SQLException {
        context.requireRecentSignIn();
        backups.download(actor, response);
    }
}
