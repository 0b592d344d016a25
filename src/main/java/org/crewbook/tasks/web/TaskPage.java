package org.crewbook.tasks.web;

import java.util.List;
import java.util.Objects;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskQueries;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.TaskView;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskState;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** One task, and what can be done to it there. Each button posts to the page itself and says what to {@code do}. */
@Controller
@RequestMapping("/tasks/{id}")
class TaskPage {

    record AssigneeForm(@Nullable String assigneeId) {}

    private final TaskService tasks;
    private final TaskQueries queries;
    private final TaskDisplay display;

    TaskPage(TaskService tasks, TaskQueries queries, TaskDisplay display) {
        this.tasks = tasks;
        this.queries = queries;
        this.display = display;
    }

    @GetMapping
    ModelAndView show(@PathVariable long id, Visit visit) {
        TaskView task = queries.get(id);
        return page(task, new AssigneeForm(Objects.toString(task.assigneeId(), "")), visit);
    }

    @PostMapping(params = "do=assign")
    ModelAndView assign(@PathVariable long id, AssigneeForm form, Visit visit) {
        return visit.submit(
                () -> {
                    PersonName assignee = tasks.assign(id, PersonId.chosen("assigneeId", form.assigneeId()))
                            .assignee();
                    return assignee == null
                            ? visit.done("/tasks/" + id, "task.nowUnassigned", id)
                            : visit.done("/tasks/" + id, "task.assigned", id, assignee.name());
                },
                () -> page(queries.get(id), form, visit));
    }

    @PostMapping(params = "do=complete")
    ModelAndView complete(@PathVariable long id, Visit visit) {
        String back = visit.back("/tasks/" + id);
        return visit.press(
                () -> visit.done(back, "task.completed", tasks.complete(id).id()), back);
    }

    @PostMapping(params = "do=reopen")
    ModelAndView reopen(@PathVariable long id, Visit visit) {
        return visit.submit(
                () -> visit.done(
                        "/tasks/" + id, "task.reopened", tasks.reopen(id).id()),
                () -> show(id, visit)
                        .addObject(
                                "offerUnassigned",
                                visit.wasRefusedFor(TaskRefusals.LIMIT_REACHED)
                                        || visit.wasRefusedFor(TaskRefusals.ASSIGNEE_INACTIVE)));
    }

    @PostMapping(params = "do=reopen-unassigned")
    ModelAndView reopenUnassigned(@PathVariable long id, Visit visit) {
        return visit.press(
                () -> visit.done(
                        "/tasks/" + id,
                        "task.reopened",
                        tasks.reopenUnassigned(id).id()),
                "/tasks/" + id);
    }

    @GetMapping("/delete")
    ModelAndView confirmDeletion(@PathVariable long id) {
        return new ModelAndView("tasks/delete").addObject("task", queries.get(id));
    }

    @PostMapping("/delete")
    ModelAndView delete(@PathVariable long id, Visit visit) {
        return visit.press(
                () -> {
                    tasks.delete(id);
                    return visit.done("/tasks", "task.deleted", id);
                },
                "/tasks/" + id);
    }

    private ModelAndView page(TaskView task, AssigneeForm form, Visit visit) {
        boolean open = task.state() == TaskState.OPEN;
        return new ModelAndView("tasks/task")
                .addObject("task", task)
                .addObject("row", display.row(task, visit.wording()))
                // A completed task has no assignee menu, so its refusals stand at the top of the page.
                .addObject("form", open ? visit.form(form) : visit.formWithoutFields())
                .addObject("people", open ? display.assigneeMenu(task.assigneeId(), visit.wording()) : List.of());
    }
}
