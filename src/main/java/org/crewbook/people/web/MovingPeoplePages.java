package org.crewbook.people.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.crewbook.people.application.PeopleColumns;
import org.crewbook.people.application.PeopleExport;
import org.crewbook.people.application.PeopleImport;
import org.crewbook.platform.files.HeldFiles;
import org.crewbook.platform.files.ReadingRoom;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.sheets.ReadingMenus;
import org.crewbook.platform.sheets.SheetWriter;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Role;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.ModelAndView;

@Controller
class MovingPeoplePages {
    private static final String PREVIEW = "/imports/people/{id}";
    private static final int SHOWN = 100;

    private final PeopleImport importer;
    private final PeopleExport export;
    private final HeldFiles files;
    private final ReadingRoom room;

    MovingPeoplePages(PeopleImport importer, PeopleExport export, HeldFiles files, ReadingRoom room) {
        this.importer = importer;
        this.export = export;
        this.files = files;
        this.room = room;
    }

    @RequestMapping(
            path = PREVIEW,
            method = {RequestMethod.GET, RequestMethod.POST})
    @Needs(Role.ADMIN)
    @OnRefusal(show = "columns")
    ModelAndView preview(Actor actor, @PathVariable UUID id, PeopleColumns asked, Visit visit) {
        byte[] file = files.get(actor, id);
        return room.forOne(file, () -> pageWithPlan(actor, file, asked, visit));
    }

    @PostMapping(path = PREVIEW, params = "do=import")
    @Needs(Role.ADMIN)
    @OnRefusal(show = "columns")
    Redirect add(Actor actor, @PathVariable UUID id, PeopleColumns asked) {
        byte[] file = files.get(actor, id);
        int added = room.forOne(file, () -> importer.add(actor, importer.read(actor, file, asked)));
        return Redirect.to("/people").withNotice("people.imported", added);
    }

    ModelAndView columns(Actor actor, @PathVariable UUID id, PeopleColumns asked, Visit visit) {
        byte[] file = files.get(actor, id);
        return room.forOne(file, () -> page(file, asked, visit));
    }

    @GetMapping({"/exports/people.csv", "/exports/people.xlsx"})
    void download(Actor actor, Visit visit, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        export.write(actor, visit.wording(), SheetWriter.download(request, response));
    }

    private ModelAndView page(byte[] file, PeopleColumns asked, Visit visit) {
        PeopleImport.Shape shape =
                new Checks().attempt(() -> importer.shapeOf(file, asked), new PeopleImport.Shape(List.of(), asked));
        return new ModelAndView("people/import-preview")
                .addObject("form", visit.form(shape.columns()))
                .addObject("menus", ReadingMenus.of(shape.headers(), visit.wording()));
    }

    private ModelAndView pageWithPlan(Actor actor, byte[] file, PeopleColumns asked, Visit visit) {
        PeopleImport.Reading reading = importer.read(actor, file, asked);
        List<PeopleImport.Planned> people = importer.plan(reading);
        return page(file, asked, visit)
                .addObject("lines", people.stream().limit(SHOWN).toList())
                .addObject("total", people.size())
                .addObject(
                        "fresh",
                        people.stream().filter(PeopleImport.Planned::fresh).count())
                .addObject(
                        "warnings",
                        reading.warnings().stream()
                                .map(visit.wording()::explain)
                                .toList());
    }
}
