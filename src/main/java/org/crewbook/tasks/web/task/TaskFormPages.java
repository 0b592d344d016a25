package org.crewbook.tasks.web.task;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Fact;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskEdit;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.detail.Attachments;
import org.crewbook.tasks.application.detail.CommentService;
import org.crewbook.tasks.application.find.TaskQueries;
import org.crewbook.tasks.application.find.TaskView;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.web.TaskDisplay;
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
class TaskFormPages {

    private static final int SUGGESTIONS = 6;

    private final TaskService tasks;
    private final TaskQueries queries;
    private final CommentService comments;
    private final Attachments attachments;
    private final PeopleDirectory people;
    private final TaskDisplay display;

    TaskFormPages(
            TaskService tasks,
            TaskQueries queries,
            CommentService comments,
            Attachments attachments,
            PeopleDirectory people,
            TaskDisplay display) {
        this.tasks = tasks;
        this.queries = queries;
        this.comments = comments;
        this.attachments = attachments;
        this.people = people;
        this.display = display;
    }

    @GetMapping("/new")
    ModelAndView creationForm(TaskForm form, Visit visit) {
        return page("tasks/new", form.shownOn(visit), Optional.empty(), visit);
    }

    @PostMapping("/new")
    ModelAndView create(Actor actor, TaskForm form, Visit visit) {
        return visit.submit(
                () -> {
                    TaskEdit typed = form.edit();
                    TaskView task = tasks.create(
                            actor,
                            TaskDetails.BLANK.changedBy(typed.details()),
                            typed.assignee().value(),
                            typed.whenFull());
                    return task.waitingFor() == null
                            ? visit.done("/tasks", "task.created", task.id())
                            : TaskDisplay.placed(task, "/tasks", visit);
                },
                () -> creationForm(form, visit));
    }

    @GetMapping("/{id}/edit")
    ModelAndView editForm(@PathVariable long id, Visit visit) {
        TaskView task = queries.get(id);
        return editPage(task, TaskForm.of(task), visit);
    }

    @PostMapping("/{id}/edit")
    ModelAndView edit(Actor actor, @PathVariable long id, TaskForm form, Visit visit) {
        return visit.submit(
                () -> visit.done(
                        "/tasks/" + id,
                        "task.saved",
                        tasks.edit(actor, id, Fields.number("version", form.version()), form.edit())
                                .id()),
                () -> editPage(queries.get(id), form, visit));
    }

    @GetMapping("/{id}/delete")
    ModelAndView confirmDeletion(@PathVariable long id) {
        return new ModelAndView("tasks/delete")
                .addObject("task", queries.get(id))
                .addObject("comments", comments.newestFirst(id, Paging.first()).total())
                .addObject("files", attachments.of(id).size());
    }

    @PostMapping("/{id}/delete")
    ModelAndView delete(Actor actor, @PathVariable long id, Visit visit) {
        return visit.press(
                () -> {
                    tasks.delete(actor, id);
                    return visit.done("/tasks", "task.deleted", id);
                },
                "/tasks/" + id);
    }

    /** The names that the script offers after an {@code @}. */
    @GetMapping(path = "/mentions", produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseBody
    List<String> suggestMentions(@RequestParam @Nullable String q) {
        return people.search(q).stream()
                .limit(SUGGESTIONS)
                .map(PersonName::name)
                .toList();
    }

    private ModelAndView editPage(TaskView saved, TaskForm form, Visit visit) {
        Wording wording = visit.wording();
        List<Fact> current = List.of(
                new Fact("field.title", saved.title()),
                new Fact("field.description", saved.description()),
                new Fact(
                        "field.assigneeId",
                        saved.holder().map(PersonName::name).orElse(wording.text("task.unassigned"))),
                new Fact("field.state", wording.text("task.state." + saved.state())),
                new Fact(
                        "field.due",
                        Optional.ofNullable(saved.due()).map(wording::date).orElse("")),
                new Fact("field.priority", wording.text("priority." + saved.priority())),
                new Fact("field.project", requireNonNullElse(saved.project(), "")),
                new Fact("field.labels", String.join(", ", saved.labels())));
        return page("tasks/edit", form.shownOn(visit).comparedWith(saved.version(), current), saved.holder(), visit)
                .addObject("task", saved);
    }

    private ModelAndView page(String template, Form form, Optional<PersonName> holder, Visit visit) {
        return new ModelAndView(template)
                .addObject("form", form)
                .addObject("people", display.assigneeMenu(holder, visit.wording()))
                .addObject("priorities", Choice.ofAll(Priority.values(), "priority.", visit.wording()))
                .addObject("projects", queries.projects());
    }
}
