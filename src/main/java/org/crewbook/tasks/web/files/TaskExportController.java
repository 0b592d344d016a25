package org.crewbook.tasks.web.files;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.sheets.SheetWriter;
import org.crewbook.tasks.application.files.TaskExport;
import org.crewbook.tasks.application.query.TaskFilter;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class TaskExportController {
    private final TaskExport export;

    TaskExportController(TaskExport export) {
        this.export = export;
    }

    @GetMapping({"/exports/tasks.csv", "/exports/tasks.xlsx"})
    void download(
            Actor actor,
            TaskFilter filter,
            PageContext context,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        export.write(actor, filter, context.language(), SheetWriter.download(request, response));
    }
}
