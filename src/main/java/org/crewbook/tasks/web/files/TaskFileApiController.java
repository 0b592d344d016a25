package org.crewbook.tasks.web.files;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.crewbook.people.NameInDoubt;
import org.crewbook.people.Recognised;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.files.FileReadLimiter;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.sheets.HeadedSheet;
import org.crewbook.sheets.SheetWriter;
import org.crewbook.tasks.application.files.ImportPlan;
import org.crewbook.tasks.application.files.ImportPlanner;
import org.crewbook.tasks.application.files.TaskColumns;
import org.crewbook.tasks.application.files.TaskExport;
import org.crewbook.tasks.application.files.TaskFileReader;
import org.crewbook.tasks.application.files.TaskImport;
import org.crewbook.tasks.application.files.TaskSource;
import org.crewbook.tasks.application.query.TaskFilter;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Requests.API)
@Tag(name = "Moving in and out")
class TaskFileApiController {
    /** A dry run has the tasks and the people; an import has neither. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record TasksImported(
            TaskSource source,
            int created,
            int skipped,
            @Nullable List<ImportPlan.Line> tasks,
            @Nullable List<PersonFound> people,
            @Nullable List<NameInDoubt> inDoubt,
            List<String> warnings) {}

    record PersonFound(String name, Recognised.How match) {}

    private final ImportPlanner planner;
    private final TaskImport importer;
    private final TaskExport export;
    private final FileReadLimiter limiter;
    private final Wordings wordings;

    TaskFileApiController(
            ImportPlanner planner, TaskImport importer, TaskExport export, FileReadLimiter limiter, Wordings wordings) {
        this.planner = planner;
        this.importer = importer;
        this.export = export;
        this.limiter = limiter;
        this.wordings = wordings;
    }

    @PostMapping(path = "/imports/tasks", consumes = Uploads.BYTES, produces = MediaType.APPLICATION_JSON_VALUE)
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Import tasks from a file sent as application/octet-stream; a dry run answers 200, lists them and adds nothing")
    ResponseEntity<TasksImported> importTasks(
            Actor actor,
            @RequestParam(defaultValue = "false") boolean dryRun,
            @ParameterObject TaskColumns columns,
            HttpServletRequest request,
            Idempotency idempotency)
            throws IOException {
        byte[] file = Uploads.bodyOf(request, HeadedSheet.MEGABYTES);
        Wording wording = wordings.of(request);
        return limiter.forOne(file, () -> {
            TaskFileReader.Reading reading = planner.read(actor, file, columns);
            return dryRun
                    ? ResponseEntity.ok(described(planner.plan(reading), wording))
                    : ResponseEntity.status(HttpStatus.CREATED).body(idempotency.onceWithBytes(file, () -> {
                        TaskImport.Result result = importer.run(actor, reading, (done, total) -> {});
                        return new TasksImported(
                                reading.source(),
                                result.created(),
                                result.skipped(),
                                null,
                                null,
                                null,
                                result.warnings().stream().map(wording::explain).toList());
                    }));
        });
    }

    @GetMapping(
            path = {"/exports/tasks.csv", "/exports/tasks.xlsx"},
            produces = MediaType.ALL_VALUE)
    @Operation(summary = "Download the tasks of a list, as a sheet that can be imported again")
    void exportTasks(
            Actor actor,
            @ParameterObject TaskFilter filter,
            Locale language,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        export.write(actor, filter, language, SheetWriter.download(request, response));
    }

    private static TasksImported described(ImportPlan plan, Wording wording) {
        return new TasksImported(
                plan.reading().source(),
                plan.fresh(),
                plan.known().cardinality(),
                plan.lines().toList(),
                plan.people().values().stream()
                        .distinct()
                        .map(person -> new PersonFound(person.name(), person.how()))
                        .toList(),
                plan.inDoubt(),
                plan.warnings().stream().map(wording::explain).toList());
    }
}
