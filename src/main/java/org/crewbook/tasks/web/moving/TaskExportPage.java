package org.crewbook.tasks.web.moving;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.sheets.SheetWriter;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.find.TaskFilter;
import org.crewbook.tasks.application.moving.TaskExport;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class TaskExportPage {
    private final TaskExport export;

    TaskExportPage(TaskExport export) {
        this.export = export;
    }

    @GetMapping({"/exports/tasks.csv", "/exports/tasks.xlsx"})
    void download(Actor actor, TaskFilter filter, Visit visit, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        export.write(actor, filter, visit.language(), SheetWriter.download(request, response));
    }
}
