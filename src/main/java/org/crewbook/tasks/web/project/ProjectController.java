package org.crewbook.tasks.web.project;

import static java.util.Objects.requireNonNullElse;

import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.detail.WatchService;
import org.crewbook.tasks.application.project.ProjectCopyService;
import org.crewbook.tasks.application.project.ProjectService;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.domain.project.Colour;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.crewbook.tasks.domain.project.Visibility;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The list of projects, and making, changing, copying, watching and deleting one. */
@Controller
@RequestMapping("/projects")
class ProjectController {

    record ProjectForm(
            @Nullable String name,
            @Nullable String description,
            @Nullable String colour,
            @Nullable String projectVisibility,
            @Nullable String deletingRestricted,
            @Nullable String webhooksAllowed,
            @Nullable String projectArchived,
            @Nullable String version) {

        static final ProjectForm BLANK =
                new ProjectForm(null, null, Colour.TEAL.name(), Visibility.OPEN.name(), null, null, null, null);

        static ProjectForm of(ProjectView saved) {
            return new ProjectForm(
                    saved.name(),
                    saved.description(),
                    saved.colour().name(),
                    saved.visibility().name(),
                    saved.deletingRestricted() ? "on" : null,
                    saved.webhooksAllowed() ? "on" : null,
                    saved.archived() ? "on" : null,
                    Long.toString(saved.version()));
        }

        ProjectDetails details() {
            return new ProjectDetails(
                    requireNonNullElse(name, ""),
                    requireNonNullElse(description, ""),
                    Fields.choice("colour", colour, Colour.class),
                    Fields.choice("projectVisibility", projectVisibility, Visibility.class),
                    projectArchived != null,
                    webhooksAllowed != null,
                    deletingRestricted != null);
        }
    }

    record CopyForm(@Nullable String name, @Nullable String firstDate) {}

    private final ProjectService projects;
    private final ProjectCopyService copies;
    private final ProjectQueries queries;
    private final WatchService watches;

    ProjectController(
            ProjectService projects, ProjectCopyService copies, ProjectQueries queries, WatchService watches) {
        this.projects = projects;
        this.copies = copies;
        this.queries = queries;
        this.watches = watches;
    }

    @GetMapping
    ModelAndView list(
            Actor actor,
            @RequestParam(defaultValue = "false") boolean archived,
            @RequestParam @Nullable String q,
            Paging paging,
            PageContext context) {
        return new ModelAndView(
                        "tasks/projects",
                        "page",
                        queries.list(actor, archived, SearchText.of(q), paging, context.wording()))
                .addObject("archived", archived);
    }

    @GetMapping("/new")
    ModelAndView creationForm(PageContext context) {
        return page(context.newForm(ProjectForm.BLANK, ProjectDetails.NAME, ProjectDetails.DESCRIPTION), context);
    }

    /** A private one is of no use until it has people, so that is the next page. */
    @PostMapping("/new")
    @Idempotent
    @OnRefusal(show = "creationForm")
    Redirect create(Actor actor, ProjectForm form) {
        ProjectDetails details = form.details();
        String path = "/projects/" + projects.create(actor, details);
        return Redirect.to(details.visibility() == Visibility.PRIVATE ? path + "/members" : path)
                .withNotice("project.saved", details.name().strip());
    }

    @GetMapping("/{id}/edit")
    ModelAndView editForm(Actor actor, @PathVariable UUID id, PageContext context) {
        ProjectView saved = queries.get(actor, id, context.wording()).toLead();
        return page(context.editForm(ProjectForm.of(saved), ProjectDetails.NAME, ProjectDetails.DESCRIPTION), context)
                .addObject("project", saved)
                .addObject("unused", queries.isUnused(id));
    }

    @PostMapping("/{id}/edit")
    @Idempotent
    @OnRefusal(show = "editForm")
    Redirect edit(Actor actor, @PathVariable UUID id, ProjectForm form, PageContext context) {
        ProjectForm merged =
                context.merge(ProjectForm.class, form, () -> ProjectForm.of(queries.get(actor, id, context.wording())));
        long freed = projects.change(actor, id, Fields.number("version", merged.version()), merged.details());
        Redirect saved = Redirect.to("/projects/" + id)
                .withNotice("project.saved", merged.details().name().strip());
        return freed == 0 ? saved : saved.withNotice("project.freed", freed);
    }

    @GetMapping("/{id}/copy")
    ModelAndView copyForm(Actor actor, @PathVariable UUID id, PageContext context) {
        return new ModelAndView("tasks/project-copy", "project", queries.get(actor, id, context.wording()))
                .addObject("form", context.newForm(new CopyForm(null, null), ProjectDetails.NAME));
    }

    @PostMapping("/{id}/copy")
    @Idempotent
    @OnRefusal(show = "copyForm")
    Redirect copy(Actor actor, @PathVariable UUID id, CopyForm form, PageContext context) {
        UUID copy = copies.copy(actor, id, form.name(), Fields.optionalDate("firstDate", form.firstDate()));
        return Redirect.to("/projects/" + copy)
                .withNotice(
                        "project.saved",
                        queries.get(actor, copy, context.wording()).name());
    }

    @PostMapping("/{id}/watch")
    Redirect watch(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "true") boolean watch,
            PageContext context) {
        watches.watchProject(actor, id, watch);
        return Redirect.to(context.back("/projects/" + id)).withNotice(watch ? "watch.started" : "watch.stopped");
    }

    @PostMapping("/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = "/projects/{id}")
    Redirect delete(Actor actor, @PathVariable UUID id) {
        return Redirect.to("/projects").withNotice("project.deleted", projects.delete(actor, id));
    }

    private static ModelAndView page(Form form, PageContext context) {
        return new ModelAndView("tasks/project-edit", "form", form)
                .addObject("colours", Choice.ofAll(Colour.values(), "colour.", context.wording()))
                .addObject("visibilities", Choice.ofAll(Visibility.values(), "visibility.about.", context.wording()));
    }
}
