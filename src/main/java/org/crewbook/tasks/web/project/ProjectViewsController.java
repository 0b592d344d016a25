package org.crewbook.tasks.web.project;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.web.TaskPresenter;
import org.crewbook.tasks.web.TaskRow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** A project's tasks as columns, as a calendar and as a timeline. */
@Controller
@RequestMapping("/projects/{id}")
class ProjectViewsController {

    /** A column, its first tasks, and its neighbours, which the cards' buttons lead to. */
    record Lane(
            ProjectView.Column column,
            Page<TaskRow> tasks,
            ProjectView.@Nullable Column before,
            ProjectView.@Nullable Column after) {

        public boolean isFull() {
            return column.limit() != null && tasks.total() >= column.limit();
        }
    }

    private static final int OPEN_SHOWN = 40;
    private static final int DONE_SHOWN = 10;
    private static final int DATED_SHOWN = 300;

    private final ProjectQueries projects;
    private final TaskQueries tasks;
    private final TaskPresenter presenter;
    private final Clock clock;

    ProjectViewsController(ProjectQueries projects, TaskQueries tasks, TaskPresenter presenter, Clock clock) {
        this.projects = projects;
        this.tasks = tasks;
        this.presenter = presenter;
        this.clock = clock;
    }

    @GetMapping("/columns")
    ModelAndView columns(Actor actor, @PathVariable UUID id, PageContext context) {
        Wording wording = context.wording();
        ProjectView project = projects.get(actor, id, wording);
        List<ProjectView.Column> columns = project.columns();
        List<Lane> lanes = IntStream.range(0, columns.size())
                .mapToObj(place -> {
                    ProjectView.Column column = columns.get(place);
                    Page<TaskView> page = tasks.list(
                            actor,
                            TaskFilter.ofProject(id).inColumn(column),
                            new Paging(column.done() ? DONE_SHOWN : OPEN_SHOWN, null));
                    List<TaskRow> rows = presenter.rows(
                            page.items(), presenter.slotsFor(page.items(), actor, wording), false, wording);
                    return new Lane(
                            column,
                            new Page<>(rows, page.next(), page.total()),
                            place == 0 ? null : columns.get(place - 1),
                            place + 1 == columns.size() ? null : columns.get(place + 1));
                })
                .toList();
        return new ModelAndView("tasks/project-columns", "project", project)
                .addObject("lanes", lanes)
                .addObject("dragging", true);
    }

    @GetMapping("/calendar")
    ModelAndView calendar(Actor actor, @PathVariable UUID id, @RequestParam @Nullable String on, PageContext context) {
        ProjectView project = projects.get(actor, id, context.wording());
        LocalDate today = context.wording().dayOf(clock.instant());
        MonthGrid month =
                new MonthGrid(YearMonth.from(Fields.optionalDate("on", on).orElse(today)), today);
        Page<TaskView> dated = tasks.during(
                actor, TaskFilter.ofProject(id), month.first(), month.last(), new Paging(DATED_SHOWN, null));
        return new ModelAndView("tasks/project-calendar", "project", project)
                .addObject("month", month)
                .addObject("weeks", month.weeksWith(dated.items()))
                .addObject("more", dated.total() - dated.items().size());
    }

    @GetMapping("/timeline")
    ModelAndView timeline(Actor actor, @PathVariable UUID id, @RequestParam @Nullable String on, PageContext context) {
        ProjectView project = projects.get(actor, id, context.wording());
        LocalDate today = context.wording().dayOf(clock.instant());
        Timeline timeline = Timeline.from(Fields.optionalDate("on", on).orElse(today.minusWeeks(1)), today);
        Page<TaskView> dated = tasks.during(
                actor, TaskFilter.ofProject(id), timeline.first(), timeline.last(), new Paging(DATED_SHOWN, null));
        return new ModelAndView("tasks/project-timeline", "project", project)
                .addObject("timeline", timeline)
                .addObject(
                        "bars",
                        dated.items().stream()
                                .map(task -> timeline.barOf(task, context.wording()))
                                .toList())
                .addObject("more", dated.total() - dated.items().size());
    }
}
