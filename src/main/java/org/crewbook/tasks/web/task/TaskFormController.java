package org.crewbook.tasks.web.task;

import java.util.List;
import java.util.Optional;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskEdit;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.detail.AttachmentService;
import org.crewbook.tasks.application.detail.CommentService;
import org.crewbook.tasks.application.detail.MentionService;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.TaskDetails;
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

/** Creating, editing and deleting a task. */
@Controller
@RequestMapping("/tasks")
class TaskFormController {

    private static final int SUGGESTIONS = 6;

    private final TaskService tasks;
    private final TaskQueries queries;
    private final CommentService comments;
    private final AttachmentService attachments;
    private final PeopleDirectory people;
    private final TaskPresenter presenter;
    private final MentionService mentionService;

    TaskFormController(
            TaskService tasks,
            TaskQueries queries,
            CommentService comments,
            AttachmentService attachments,
            PeopleDirectory people,
            TaskPresenter presenter,
            MentionService mentionService) {
        this.mentionService = mentionService;
        this.tasks = tasks;
        this.queries = queries;
        this.comments = comments;
        this.attachments = attachments;
        this.people = people;
        this.presenter = presenter;
    }

    @GetMapping("/new")
    ModelAndView creationForm(TaskForm form, PageContext context) {
        return page("tasks/new", form.shownOn(context), Optional.empty(), context);
    }

    @PostMapping("/new")
    @Idempotent
    @OnRefusal(show = "creationForm")
    Redirect create(Actor actor, TaskForm form, PageContext context) {

        TaskEdit typed = form.edit();
        TaskDetails details = TaskDetails.of(typed.details());
        TaskView task = tasks.create(actor, details, typed.assignee().value(), typed.whenFull());
        Redirect created = task.waitingFor() == null
                ? Redirect.to("/tasks").withNotice("task.created", task.id())
                : TaskPresenter.placed(task, "/tasks");
        return created.withText(mentionService.warningsAbout(task.description(), context.wording()));
    }

    @GetMapping("/{id}/edit")
    ModelAndView editForm(@PathVariable long id, PageContext context) {
        TaskView task = queries.get(id);
        return page("tasks/edit", TaskForm.editing(task, context), task.holder(), context)
                .addObject("task", task);
    }

    @PostMapping("/{id}/edit")
    @Idempotent
    @OnRefusal(show = "editForm")
    Redirect edit(Actor actor, @PathVariable long id, TaskForm form, PageContext context) {

        TaskForm merged = context.merge(TaskForm.class, form, () -> TaskForm.of(queries.get(id)));
        TaskView task = tasks.edit(actor, id, Fields.number("version", merged.version()), merged.edit());
        return Redirect.to("/tasks/" + id)
                .withNotice("task.saved", id)
                .withText(mentionService.warningsAbout(task.description(), context.wording()));
    }

    @GetMapping("/{id}/delete")
    ModelAndView confirmDeletion(Actor actor, @PathVariable long id) {
        queries.safeguardsOf(List.of(id)).forEach(safeguard -> safeguard.require(actor, Safeguard.Intent.DELETE));
        return new ModelAndView("tasks/delete")
                .addObject("task", queries.get(id))
                .addObject("comments", comments.newestFirst(id, Paging.first()).total())
                .addObject("files", attachments.of(id).size());
    }

    @PostMapping("/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = "/tasks/{id}")
    Redirect delete(Actor actor, @PathVariable long id) {

        tasks.delete(actor, id);
        return Redirect.to("/tasks").withNotice("task.deleted", id);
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

    private ModelAndView page(String template, Form form, Optional<PersonName> holder, PageContext context) {
        return new ModelAndView(template)
                .addObject("form", form)
                .addObject("people", presenter.assigneePicker(form, holder, context))
                .addObject("priorities", Choice.ofAll(Priority.values(), "priority.", context.wording()))
                .addObject("projects", queries.projects());
    }
}
