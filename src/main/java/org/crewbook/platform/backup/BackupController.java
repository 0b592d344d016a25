package org.crewbook.platform.backup;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import org.crewbook.platform.http.RequiresRole;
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

    BackupController(BackupService backups, NightlyBackups nightly) {
        this.backups = backups;
        this.nightly = nightly;
    }

    @GetMapping
    ModelAndView show() throws IOException {
        return new ModelAndView("platform/backup")
                .addObject("nightly", nightly.areOn())
                .addObject("kept", nightly.kept());
    }

    @GetMapping("/download")
    void download(Actor actor, HttpServletResponse response) throws IOException, SQLException {
        backups.download(actor, response);
    }
}
