package org.crewbook.tasks.web.files;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.NameMatching;
import org.crewbook.people.Recognised;
import org.crewbook.platform.files.FileReadLimiter;
import org.crewbook.platform.files.UploadStore;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Role;
import org.crewbook.sheets.HeadedSheet;
import org.crewbook.sheets.ReadingMenus;
import org.crewbook.tasks.application.files.ImportPlan;
import org.crewbook.tasks.application.files.ImportPlanner;
import org.crewbook.tasks.application.files.RunningImports;
import org.crewbook.tasks.application.files.TaskColumns;
import org.crewbook.tasks.application.files.TaskFileReader;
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
@RequestMapping(ImportController.PATH)
@RequiresRole(Role.ADMIN)
class ImportController {
    static final String PATH = "/imports";
    private static final int SHOWN = 50;
    private static final int PEOPLE_SHOWN = 20;

    record Upload() {}

    private final UploadStore files;
    private final FileReadLimiter limiter;
    private final ImportPlanner planner;
    private final RunningImports imports;
    private final NameMatching matching;

    ImportController(
            UploadStore files,
            FileReadLimiter limiter,
            ImportPlanner planner,
            RunningImports imports,
            NameMatching matching) {
        this.matching = matching;
        this.files = files;
        this.limiter = limiter;
        this.planner = planner;
        this.imports = imports;
    }

    @GetMapping
    ModelAndView form(PageContext context) {
        return new ModelAndView("tasks/import")
                .addObject("form", context.form(new Upload()))
                .addObject("megabytes", HeadedSheet.MEGABYTES)
                .addObject("rows", HeadedSheet.MOST_ROWS);
    }

    /** A list of members goes on to the preview for people. */
    @PostMapping
    @OnRefusal(show = "form")
    Redirect upload(Actor actor, @RequestParam @Nullable MultipartFile file, TaskColumns none) {

        byte[] content = Uploads.bytesOf(file, HeadedSheet.MEGABYTES);
        boolean people = limiter.forOne(content, () -> planner.shapeOf(content, none))
                .filter(TaskFileReader.Shape::likePeople)
                .isPresent();
        return Redirect.to(PATH + (people ? "/people/" : "/tasks/") + files.hold(actor, content));
    }

    @RequestMapping(
            path = "/tasks/{id}",
            method = {RequestMethod.GET, RequestMethod.POST})
    @OnRefusal(show = "columns")
    ModelAndView preview(Actor actor, @PathVariable UUID id, TaskColumns asked, PageContext context) {
        byte[] file = files.get(actor, id);
        return limiter.forOne(file, () -> {
            ImportPlan plan = planner.plan(planner.read(actor, file, asked));
            return withPlan(plan, page(file, asked, context), context);
        });
    }

    ModelAndView columns(Actor actor, @PathVariable UUID id, TaskColumns asked, PageContext context) {
        byte[] file = files.get(actor, id);
        return limiter.forOne(file, () -> page(file, asked, context));
    }

    @PostMapping(path = "/tasks/{id}", params = "do=import")
    Redirect start(Actor actor, @PathVariable UUID id, TaskColumns asked) {
        imports.start(actor, id, asked);
        return Redirect.to(PATH + "/tasks/" + id + "/progress");
    }

    /** If the app has started again since, the preview shows whether the tasks are here. */
    @GetMapping("/tasks/{id}/progress")
    ModelAndView progress(Actor actor, @PathVariable UUID id, PageContext context) {
        return imports.of(actor, id)
                .map(standing -> new ModelAndView("tasks/import-progress")
                        .addObject("standing", standing)
                        .addObject("refreshing", standing.isRunning())
                        .addObject("result", standing.result().orElse(null))
                        .addObject(
                                "reasons",
                                standing.refused().stream()
                                        .map(context.wording()::explain)
                                        .toList()))
                .orElseGet(() -> context.redirect(Redirect.to(PATH + "/tasks/" + id)));
    }

    private ModelAndView page(byte[] file, TaskColumns asked, PageContext context) {
        // A wrong encoding can leave no columns to show, and must still be there to change.
        Optional<TaskFileReader.Shape> shape =
                new Checks().attempt(() -> planner.shapeOf(file, asked), Optional.empty());
        Form form = context.form(asked);
        Map<String, String> columns = shape.map(TaskFileReader.Shape::columns).orElse(Map.of());
        columns.forEach(form::orElse);
        return new ModelAndView("tasks/import-preview")
                .addObject("form", form)
                .addObject("fields", columns.keySet())
                .addObject(
                        "menus",
                        ReadingMenus.of(shape.map(TaskFileReader.Shape::headers).orElse(List.of()), context.wording()));
    }

    private ModelAndView withPlan(ImportPlan plan, ModelAndView page, PageContext context) {
        List<Recognised> people = plan.people().values().stream()
                .distinct()
                .filter(person -> person.how() == Recognised.How.BY_EMAIL || person.how() == Recognised.How.BY_NAME)
                .toList();
        return page.addObject("source", plan.reading().source())
                .addObject("total", plan.reading().tasks().size())
                .addObject("lists", plan.reading().lists())
                .addObject("fresh", plan.fresh())
                .addObject("lines", plan.lines().limit(SHOWN).toList())
                .addObject(
                        "people",
                        people.stream()
                                .sorted(Comparator.comparing(Recognised::how).reversed())
                                .limit(PEOPLE_SHOWN)
                                .toList())
                .addObject("inDoubt", plan.inDoubt())
                .addObject("everyone", matching.menu())
                .addObject("morePeople", Math.max(0, people.size() - PEOPLE_SHOWN))
                .addObject(
                        "warnings",
                        plan.warnings().stream().map(context.wording()::explain).toList());
    }
}
