package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.crewbook.people.application.PeopleColumns;
import org.crewbook.people.application.PeopleExport;
import org.crewbook.people.application.PeopleImport;
import org.crewbook.platform.files.FileReadLimiter;
import org.crewbook.platform.files.UploadStore;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Role;
import org.crewbook.sheets.ReadingMenus;
import org.crewbook.sheets.SheetWriter;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.ModelAndView;

@Controller
class PeopleFileController {
    private static final String PREVIEW = "/imports/people/{id}";
    private static final int SHOWN = 100;

    private final PeopleImport importer;
    private final PeopleExport export;
    private final UploadStore files;
    private final FileReadLimiter limiter;

    PeopleFileController(PeopleImport importer, PeopleExport export, UploadStore files, FileReadLimiter limiter) {
        this.importer = importer;
        this.export = export;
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
        return limiter.forOne(file, () -> pageWithPlan(actor, file, asked, context));
    }

    @PostMapping(path = PREVIEW, params = "do=import")
    @RequiresRole(Role.ADMIN)
    @OnRefusal(show = "columns")
    Redirect add(Actor actor, @PathVariable UUID id, PeopleColumns asked) {
        byte[] file = files.get(actor, id);
        int added = limiter.forOne(file, () -> importer.add(actor, importer.read(actor, file, asked)));
        return Redirect.to("/people").withNotice("people.imported", added);
    }

    ModelAndView columns(Actor actor, @PathVariable UUID id, PeopleColumns asked, PageContext context) {
        byte[] file = files.get(actor, id);
        return limiter.forOne(file, () -> page(file, asked, context));
    }

    @GetMapping({"/exports/people.csv", "/exports/people.xlsx"})
    void download(Actor actor, PageContext context, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        export.write(actor, context.wording(), SheetWriter.download(request, response));
    }

    private ModelAndView page(byte[] file, PeopleColumns asked, PageContext context) {
        PeopleImport.Shape shape =
                new Checks().attempt(() -> importer.shapeOf(file, asked), new PeopleImport.Shape(List.of(), asked));
        return new ModelAndView("people/import-preview")
                .addObject("form", context.form(shape.columns()))
                .addObject("menus", ReadingMenus.of(shape.headers(), context.wording()));
    }

    private ModelAndView pageWithPlan(Actor actor, byte[] file, PeopleColumns asked, PageContext context) {
        PeopleImport.Reading reading = importer.read(actor, file, asked);
        List<PeopleImport.Planned> people = importer.plan(reading);
        return page(file, asked, context)
                .addObject("lines", people.stream().limit(SHOWN).toList())
                .addObject("total", people.size())
                .addObject(
                        "fresh",
                        people.stream().filter(PeopleImport.Planned::fresh).count())
                .addObject(
                        "warnings",
                        reading.warnings().stream()
                                .map(context.wording()::explain)
                                .toList());
    }
}
