package org.crewbook.tasks.web.moving;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.Recognised;
import org.crewbook.platform.files.HeldFiles;
import org.crewbook.platform.files.ReadingRoom;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.sheets.HeadedSheet;
import org.crewbook.platform.sheets.ReadingMenus;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Role;
import org.crewbook.tasks.application.moving.ImportPlan;
import org.crewbook.tasks.application.moving.ImportPlanner;
import org.crewbook.tasks.application.moving.RunningImports;
import org.crewbook.tasks.application.reading.TaskColumns;
import org.crewbook.tasks.application.reading.TaskFiles;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** Uploading a file, its preview, on which the columns can be changed, and the progress of its import. */
@Controller
@RequestMapping(ImportPages.PATH)
@Needs(Role.ADMIN)
class ImportPages {
    static final String PATH = "/imports";
    private static final int SHOWN = 50;
    private static final int PEOPLE_SHOWN = 20;

    record Upload() {}

    private final HeldFiles files;
    private final ReadingRoom room;
    private final ImportPlanner planner;
    private final RunningImports imports;

    ImportPages(HeldFiles files, ReadingRoom room, ImportPlanner planner, RunningImports imports) {
        this.files = files;
        this.room = room;
        this.planner = planner;
        this.imports = imports;
    }

    @GetMapping
    ModelAndView form(Visit visit) {
        return new ModelAndView("tasks/import")
                .addObject("form", visit.form(new Upload()))
                .addObject("megabytes", HeadedSheet.MEGABYTES)
                .addObject("rows", HeadedSheet.MOST_ROWS);
    }

    /** A list of members goes on to the preview for people. */
    @PostMapping
    @OnRefusal(show = "form")
    Redirect upload(Actor actor, @RequestParam @Nullable MultipartFile file, TaskColumns none) {

        byte[] content = Uploads.bytesOf(file, HeadedSheet.MEGABYTES);
        boolean people = room.forOne(content, () -> TaskFiles.shapeOf(content, none))
                .filter(TaskFiles.Shape::likePeople)
                .isPresent();
        return Redirect.to(PATH + (people ? "/people/" : "/tasks/") + files.hold(actor, content));
    }

    @RequestMapping(
            path = "/tasks/{id}",
            method = {RequestMethod.GET, RequestMethod.POST})
    @OnRefusal(show = "columns")
    ModelAndView preview(Actor actor, @PathVariable UUID id, TaskColumns asked, Visit visit) {
        byte[] file = files.get(actor, id);
        return room.forOne(file, () -> {
            ImportPlan plan = planner.plan(planner.read(actor, file, asked));
            return withPlan(plan, page(file, asked, visit), visit);
        });
    }

    ModelAndView columns(Actor actor, @PathVariable UUID id, TaskColumns asked, Visit visit) {
        byte[] file = files.get(actor, id);
        return room.forOne(file, () -> page(file, asked, visit));
    }

    @PostMapping(path = "/tasks/{id}", params = "do=import")
    Redirect start(Actor actor, @PathVariable UUID id, TaskColumns asked) {
        imports.start(actor, id, asked);
        return Redirect.to(PATH + "/tasks/" + id + "/progress");
    }

    /** If the app has started again since, the preview shows whether the tasks are here. */
    @GetMapping("/tasks/{id}/progress")
    ModelAndView progress(Actor actor, @PathVariable UUID id, Visit visit) {
        return imports.of(actor, id)
                .map(standing -> new ModelAndView("tasks/import-progress")
                        .addObject("standing", standing)
                        .addObject("refreshing", standing.isRunning())
                        .addObject("result", standing.result().orElse(null))
                        .addObject(
                                "reasons",
                                standing.refused().stream()
                                        .map(visit.wording()::explain)
                                        .toList()))
                .orElseGet(() -> visit.redirect(Redirect.to(PATH + "/tasks/" + id)));
    }

    private static ModelAndView page(byte[] file, TaskColumns asked, Visit visit) {
        // A wrong encoding can leave no columns to show, and must still be there to change.
        Optional<TaskFiles.Shape> shape = new Checks().attempt(() -> TaskFiles.shapeOf(file, asked), Optional.empty());
        Form form = visit.form(asked);
        Map<String, String> columns = shape.map(TaskFiles.Shape::columns).orElse(Map.of());
        columns.forEach(form::orElse);
        return new ModelAndView("tasks/import-preview")
                .addObject("form", form)
                .addObject("fields", columns.keySet())
                .addObject(
                        "menus",
                        ReadingMenus.of(shape.map(TaskFiles.Shape::headers).orElse(List.of()), visit.wording()));
    }

    private static ModelAndView withPlan(ImportPlan plan, ModelAndView page, Visit visit) {
        List<Recognised> people = plan.people().values().stream().distinct().toList();
        return page.addObject("source", plan.reading().source())
                .addObject("total", plan.reading().tasks().size())
                .addObject("fresh", plan.fresh())
                .addObject("lines", plan.lines().limit(SHOWN).toList())
                .addObject(
                        "people",
                        people.stream()
                                .sorted(Comparator.comparing(Recognised::how).reversed())
                                .limit(PEOPLE_SHOWN)
                                .toList())
                .addObject("morePeople", Math.max(0, people.size() - PEOPLE_SHOWN))
                .addObject(
                        "warnings",
                        plan.warnings().stream().map(visit.wording()::explain).toList());
    }
}
