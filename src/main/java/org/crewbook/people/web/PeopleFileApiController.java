package org.crewbook.people.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.crewbook.people.NameInDoubt;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.application.files.PeopleColumns;
import org.crewbook.people.application.files.PeopleExport;
import org.crewbook.people.application.files.PeopleImport;
import org.crewbook.people.application.files.PeopleImportWriter;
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
class PeopleFileApiController {
    /** Only a dry run has the people. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record PeopleImported(
            long created,
            long updated,
            long skipped,
            @Nullable List<PeopleImport.Planned> people,
            @Nullable List<NameInDoubt> inDoubt,
            List<String> warnings) {}

    private final PeopleImport importer;
    private final PeopleImportWriter writer;
    private final PeopleExport export;
    private final FileReadLimiter limiter;
    private final Wordings wordings;

    PeopleFileApiController(
            PeopleImport importer,
            PeopleImportWriter writer,
            PeopleExport export,
            FileReadLimiter limiter,
            Wordings wordings) {
        this.writer = writer;
        this.importer = importer;
        this.export = export;
        this.limiter = limiter;
        this.wordings = wordings;
    }

    @PostMapping(path = "/imports/people", consumes = Uploads.BYTES, produces = MediaType.APPLICATION_JSON_VALUE)
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Import people from a sheet sent as application/octet-stream; a dry run answers 200, lists them and adds nobody")
    ResponseEntity<PeopleImported> importPeople(
            Actor actor,
            @RequestParam(defaultValue = "false") boolean dryRun,
            @ParameterObject PeopleColumns columns,
            HttpServletRequest request,
            Idempotency idempotency)
            throws IOException {
        byte[] file = Uploads.bodyOf(request, HeadedSheet.MEGABYTES);
        PeopleImport.Reading reading = limiter.forOne(file, () -> importer.read(actor, file, columns));
        Wording wording = wordings.of(request);
        if (dryRun) {
            PeopleImport.Outcome outcome = importer.plan(actor, reading, wording);
            return ResponseEntity.ok(reply(outcome, outcome.people(), wording));
        }
        return ResponseEntity.status(HttpStatus.CREATED)
                .body(idempotency.onceWithBytes(
                        file, () -> reply(writer.write(actor, reading, Optional.empty(), wording), null, wording)));
    }

    @GetMapping(
            path = {"/exports/people.csv", "/exports/people.xlsx"},
            produces = MediaType.ALL_VALUE)
    @Operation(summary = "Download people as a sheet, with as much as the caller may see")
    void exportPeople(
            Actor actor, @ParameterObject PeopleFilter filter, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        export.write(actor, filter, wordings.of(request), SheetWriter.download(request, response));
    }

    private static PeopleImported reply(
            PeopleImport.Outcome outcome, @Nullable List<PeopleImport.Planned> people, Wording wording) {
        return new PeopleImported(
                outcome.created(),
                outcome.updated(),
                outcome.people().size() - outcome.created() - outcome.updated(),
                people,
                people == null ? null : outcome.inDoubt(),
                outcome.warnings().stream().map(wording::explain).toList());
    }
}
