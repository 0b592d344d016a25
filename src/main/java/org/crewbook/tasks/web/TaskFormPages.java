package org.crewbook.tasks.web;

import java.util.List;
import org.crewbook.platform.pages.Fact;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskQueries;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.TaskView;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Creating and editing a task. */
@Controller
@RequestMapping("/tasks")
class TaskFormPages {

    private final TaskService tasks;
    private final TaskQueries queries;
    private final TaskDisplay display;

    TaskFormPages(TaskService tasks, TaskQueries queries, TaskDisplay display) {
        this.tasks = tasks;
        this.queries = queries;
        this.display = display;
    }

    @GetMapping("/new")
    ModelAndView creationForm(TaskForm form, Visit visit) {
        return new ModelAndView("tasks/new")
                .addObject("form", form.shownOn(visit))
                .addObject("people", display.assigneeMenu(null, visit.wording()));
    }

    @PostMapping("/new")
    ModelAndView create(Actor actor, TaskForm form, Visit visit) {
        return visit.submit(
                () -> visit.done(
                        "/tasks",
                        "task.created",
                        tasks.create(actor, form.details(), form.assignee()).id()),
                () -> creationForm(form, visit));
    }

    @GetMapping("/{id}/edit")
    ModelAndView editForm(@PathVariable long id, Visit visit) {
        TaskView task = queries.get(id);
        return editPage(task, TaskForm.of(task), visit);
    }

    @PostMapping("/{id}/edit")
    ModelAndView edit(@PathVariable long id, TaskForm form, Visit visit) {
        return visit.submit(
                () -> visit.done(
                        "/tasks/" + id,
                        "task.saved",
                        tasks.edit(id, form.edit()).id()),
                () -> editPage(queries.get(id), form, visit));
    }

    private ModelAndView editPage(TaskView saved, TaskForm form, Visit visit) {
        PersonName assignee = saved.assignee();
        List<Fact> current = List.of(
                new Fact("field.title", saved.title()),
                new Fact("field.description", saved.description()),
                new Fact(
                        "field.assigneeId",
                        assignee == null ? visit.wording().text("task.unassigned") : assignee.name()),
                new Fact("field.state", visit.wording().text("task.state." + saved.state())));
        return new ModelAndView("tasks/edit")
                .addObject("task", saved)
                .addObject("form", form.shownOn(visit).comparedWith(saved.version(), current))
                .addObject("people", display.assigneeMenu(saved.assigneeId(), visit.wording()));
    }
}
