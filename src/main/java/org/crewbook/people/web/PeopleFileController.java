package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.crewbook.people.NameMatching;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.application.files.ColumnTarget;
import org.crewbook.people.application.files.PeopleColumns;
import org.crewbook.people.application.files.PeopleExport;
import org.crewbook.people.application.files.PeopleImport;
import org.crewbook.people.application.files.PeopleImportWriter;
import org.crewbook.people.application.register.FieldQueries;
import org.crewbook.platform.files.FileReadLimiter;
import org.crewbook.platform.files.UploadStore;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.sheets.ReadingMenus;
import org.crewbook.sheets.SheetWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class PeopleFileController {

    private static final String PREVIEW = "/imports/people/{id}";
    private static final int SHOWN = 500;
    private static final int FEW = 10;

    private final PeopleImport importer;
    private final PeopleImportWriter writer;
    private final PeopleExport export;
    private final FieldQueries fields;
    private final NameMatching matching;
    private final UploadStore files;
    private final FileReadLimiter limiter;

    PeopleFileController(
            PeopleImport importer,
            PeopleImportWriter writer,
            PeopleExport export,
            FieldQueries fields,
            UploadStore files,
            FileReadLimiter limiter,
            NameMatching matching) {
        this.matching = matching;
        this.importer = importer;
        this.writer = writer;
        this.export = export;
        this.fields = fields;
        this.files = files;
        this.limiter = limiter;
    }

    @RequestMapping(
            path = PREVIEW,
            method = {RequestMethod.GET, RequestMethod.POST})
    @RequiresRole(Role.ADMIN)
    @OnRefusal(show = "columns")
    ModelAndView preview(Actor actor, @PathVariable UUID id, PeopleColumns asked, PageContext context) {
        byte[] file = files.get(actor, id);
        return limiter.forOne(file, () -> pageWithPlan(actor, file, withDefaults(asked), context));
    }

    @PostMapping(path = PREVIEW, params = "do=import")
    @RequiresRole(Role.ADMIN)
    @OnRefusal(show = "preview")
    Redirect add(
            Actor actor,
            @PathVariable UUID id,
            PeopleColumns asked,
            @RequestParam @Nullable String previewed,
            PageContext context) {
        // A file can hold roles, addresses and passwords.
        context.requireRecentSignIn();
        byte[] file = files.get(actor, id);
        return limiter.forOne(
                file,
                () -> context.once(() -> {
                    PeopleImport.Outcome outcome = writer.write(
                            actor, importer.read(actor, file, asked), Fields.given(previewed), context.wording());
                    Redirect done = Redirect.to("/people").withNotice("people.imported", outcome.created());
                    return outcome.updated() == 0 ? done : done.withNotice("people.updated", outcome.updated());
                }));
    }

    ModelAndView columns(Actor actor, @PathVariable UUID id, PeopleColumns asked, PageContext context) {
        byte[] file = files.get(actor, id);
        return limiter.forOne(file, () -> page(file, withDefaults(asked), context));
    }

    @GetMapping({"/exports/people.csv", "/exports/people.xlsx"})
    void download(
            Actor actor,
            PeopleFilter filter,
            PageContext context,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        export.write(actor, filter, context.wording(), SheetWriter.download(request, response));
    }

    /** The form always sends {@code newFields}, so without it the page is opened for the first time. */
    private static PeopleColumns withDefaults(PeopleColumns asked) {
        return asked.newFields() == null ? asked.inFull() : asked;
    }

    private ModelAndView page(byte[] file, PeopleColumns asked, PageContext context) {
        PeopleImport.Shape shape = new Checks()
                .attempt(() -> importer.shapeOf(file, asked), new PeopleImport.Shape(List.of(), asked, List.of()));
        List<Choice> targets =
                new ArrayList<>(Choice.ofAll(ColumnTarget.values(), "import.target.", context.wording()));
        fields.all().forEach(field -> targets.add(new Choice(field.id().toString(), field.name())));
        return new ModelAndView("people/import-preview")
                .addObject("form", context.form(shape.columns()).without("columns"))
                .addObject("others", shape.others())
                .addObject("targets", targets)
                .addObject("menus", ReadingMenus.of(shape.headers(), context.wording()));
    }

    /** Changes to people who are here come first, as they are what most needs a look. */
    private ModelAndView pageWithPlan(Actor actor, byte[] file, PeopleColumns asked, PageContext context) {
        PeopleImport.Outcome outcome = importer.plan(actor, importer.read(actor, file, asked), context.wording());
        return page(file, asked, context)
                .addObject("outcome", outcome)
                // Of a whole new membership, only the names that are like someone's are asked about.
                .addObject(
                        "inDoubt",
                        outcome.inDoubt().stream()
                                .filter(name -> outcome.inDoubt().size() <= FEW
                                        || !name.suggestions().isEmpty())
                                .toList())
                .addObject("everyone", matching.menu())
                .addObject(
                        "lines",
                        outcome.people().stream()
                                .sorted(Comparator.comparing((PeopleImport.Planned person) -> !person.changed())
                                        .thenComparing(
                                                person -> person.changes().isEmpty() && !person.fresh()))
                                .limit(SHOWN)
                                .toList())
                .addObject(
                        "warnings",
                        outcome.warnings().stream()
                                .map(context.wording()::explain)
                                .toList());
    }
}
