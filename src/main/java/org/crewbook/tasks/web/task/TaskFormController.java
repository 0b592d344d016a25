package org.crewbook.tasks.web.task;

import java.util.List;
import java.util.Optional;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.detail.MentionService;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.web.TaskPresenter;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Creating and editing a task. */
@Controller
@RequestMapping("/tasks")
class TaskFormController {

    private static final int SUGGESTIONS = 6;

    private final TaskService tasks;
    private final TaskQueries queries;
    private final PeopleDirectory people;
    private final TaskPresenter presenter;
    private final MentionService mentionService;
    private final ProjectQueries projects;

    TaskFormController(
            TaskService tasks,
            TaskQueries queries,
            PeopleDirectory people,
            TaskPresenter presenter,
            MentionService mentionService,
            ProjectQueries projects) {
        this.mentionService = mentionService;
        this.tasks = tasks;
        this.queries = queries;
        this.people = people;
        this.presenter = presenter;
        this.projects = projects;
    }

    @GetMapping("/new")
    ModelAndView creationForm(Actor actor, TaskForm form, PageContext context) {
        return page(actor, "tasks/new", form.shownOn(context), Optional.empty(), context);
    }

    @PostMapping("/new")
    @Idempotent
    @OnRefusal(show = "creationForm")
    Redirect create(Actor actor, TaskForm form, PageContext context) {

        TaskView task = tasks.create(actor, form.edit().asNew());
        Redirect created = task.waitingFor() == null
                ? Redirect.to(context.back("/tasks")).withNotice("task.created", task.id())
                : TaskPresenter.placed(task, context.back("/tasks"));
        return created.withText(mentionService.warningsAbout(task.description(), task.id(), context.wording()));
    }

    @GetMapping("/{id}/edit")
    ModelAndView editForm(Actor actor, @PathVariable long id, PageContext context) {
        TaskView task = queries.get(TaskScope.of(actor), id);
        return page(actor, "tasks/edit", TaskForm.editing(task, context), task.holder(), context)
                .addObject("task", task);
    }

    @PostMapping("/{id}/edit")
    @Idempotent
    @OnRefusal(show = "editForm")
    Redirect edit(Actor actor, @PathVariable long id, TaskForm form, PageContext context) {

        TaskForm merged = context.merge(TaskForm.class, form, () -> TaskForm.of(queries.get(TaskScope.of(actor), id)));
        TaskView task = tasks.edit(actor, id, Fields.number("version", merged.version()), merged.edit());
        return Redirect.to("/tasks/" + id)
                .withNotice("task.saved", id)
                .withText(mentionService.warningsAbout(task.description(), task.id(), context.wording()));
    }

    /** The names that the script offers after an {@code @}. */
    @GetMapping(path = "/mentions", produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseBody
    List<String> suggestMentions(@RequestParam @Nullable String q) {
        return people.search(q).stream()
                .limit(SUGGESTIONS)
                .map(PersonName::label)
                .toList();
    }

    private ModelAndView page(
            Actor reader, String template, Form form, Optional<PersonName> holder, PageContext context) {
        return new ModelAndView(template)
                .addObject("form", form)
                .addObject("people", presenter.assigneePicker(form, holder, context))
                .addObject("priorities", Choice.ofAll(Priority.values(), "priority.", context.wording()))
                .addObject(
                        "projects",
                        projects.all(TaskScope.of(reader)).stream()
                                .filter(project -> !project.archived())
                                .map(ProjectQueries.Named::name)
                                .toList());
    }
}
