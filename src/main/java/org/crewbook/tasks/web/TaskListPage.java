package org.crewbook.tasks.web;

import java.util.Objects;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Visit;
import org.crewbook.tasks.application.TaskFilter;
import org.crewbook.tasks.application.TaskQueries;
import org.crewbook.tasks.domain.TaskState;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class TaskListPage {

    private final TaskQueries queries;
    private final TaskDisplay display;

    TaskListPage(TaskQueries queries, TaskDisplay display) {
        this.queries = queries;
        this.display = display;
    }

    @GetMapping("/")
    ModelAndView home() {
        return Visit.redirectTo("/tasks");
    }

    @GetMapping("/tasks")
    ModelAndView list(
            @RequestParam @Nullable String state, @RequestParam @Nullable String assignee, Paging paging, Visit visit) {
        TaskFilter filter = TaskFilter.of(state, assignee);
        return new ModelAndView("tasks/list")
                .addObject("page", display.rows(queries.list(filter, paging), visit.wording()))
                .addObject("filtered", !filter.showsAll())
                .addObject("state", Objects.toString(filter.state(), ""))
                .addObject("assignee", assignee)
                .addObject("states", Choice.ofAll(TaskState.values(), "task.state.", visit.wording()));
    }
}
