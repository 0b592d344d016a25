package org.crewbook.tasks.web.task;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.detail.TaskHistoryService;
import org.crewbook.tasks.application.detail.WatchService;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.application.query.TaskFacts;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.web.TaskPresenter;
import org.crewbook.tasks.web.TaskRow;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Adds to a task's page where the task stands: its project and column, the tasks around it, its helpers, and how it got there. */
@Component
class TaskPlanAssembler {

    private static final int RECENT_CHANGES = 8;
    private static final int SUGGESTED = 100;
    private static final int BLOCKED_SHOWN = 20;

    private final TaskQueries queries;
    private final TaskFacts facts;
    private final ProjectQueries projects;
    private final WatchService watches;
    private final TaskPresenter presenter;
    private final Loads loads;
    private final TaskHistoryService history;

    TaskPlanAssembler(
            TaskQueries queries,
            TaskFacts facts,
            ProjectQueries projects,
            WatchService watches,
            TaskPresenter presenter,
            Loads loads,
            TaskHistoryService history) {
        this.queries = queries;
        this.facts = facts;
        this.projects = projects;
        this.watches = watches;
        this.presenter = presenter;
        this.loads = loads;
        this.history = history;
    }

    void addTo(ModelAndView page, Actor reader, TaskView task, Form form, PageContext context) {
        Wording wording = context.wording();
        TaskScope scope = TaskScope.of(reader);
        Optional<ProjectView> project =
                Optional.ofNullable(task.projectId()).map(id -> projects.get(reader, id, wording));
        List<TaskView> blockers = queries.blockersOf(scope, task.id());
        long seenBlocking = blockers.stream()
                .filter(blocker -> blocker.state() == TaskState.OPEN)
                .count();
        Map<PersonId, Slots> helpers =
                loads.slotsOf(task.helpers().stream().map(PersonName::id).toList(), wording);
        page.addObject("project", project.orElse(null))
                .addObject(
                        "column",
                        project.flatMap(its -> its.column(task.columnId())).orElse(null))
                .addObject(
                        "parent",
                        Optional.ofNullable(task.parentId())
                                .flatMap(id -> queries.find(scope, id))
                                .orElse(null))
                .addObject(
                        "subtasks",
                        rows(
                                task.subtasks().total() == 0 ? List.of() : queries.subtasksOf(scope, task.id()),
                                reader,
                                false,
                                wording))
                .addObject("blockers", rows(blockers, reader, true, wording))
                .addObject("hiddenBlockers", task.blocked() ? facts.countOpenBlockersOf(task.id()) - seenBlocking : 0)
                .addObject("blocking", queries.blockedBy(scope, task.id(), new Paging(BLOCKED_SHOWN, null)))
                .addObject(
                        "helpers",
                        task.helpers().stream()
                                .map(helper -> helpers.get(helper.id()))
                                .toList())
                .addObject(
                        "history",
                        history.of(reader, task.id(), new Paging(RECENT_CHANGES, null))
                                .map(line -> HistoryRow.of(line, wording)))
                .addObject("watching", watches.isWatching(reader, task.id()));
        addMenu(page, reader, task, project, form, context);
    }

    /** A menu can be long, so it is read only while its form stands open. */
    private void addMenu(
            ModelAndView page,
            Actor reader,
            TaskView task,
            Optional<ProjectView> project,
            Form form,
            PageContext context) {
        Wording wording = context.wording();
        switch (form.value("edit")) {
            case "priority" -> page.addObject("choices", Choice.ofAll(Priority.values(), "priority.", wording));
            case "projectId" ->
                page.addObject(
                        "choices",
                        presenter.projectMenu(
                                reader, wording.text("project.no"), Objects.toString(task.projectId(), ""), wording));
            case "columnId" ->
                page.addObject(
                        "choices",
                        project.stream()
                                .flatMap(its -> its.columns().stream())
                                .map(column -> new Choice(column.id().toString(), column.name()))
                                .toList());
            case "helperId" ->
                page.addObject(
                        "candidates",
                        presenter.pickerFor(task, "helperId", form, wording.text("schedule.choosePerson"), context));
            case "blockerId", "parentId" -> page.addObject("nearby", nearby(reader, task));
            default -> {}
        }
    }

    private List<TaskView> nearby(Actor reader, TaskView task) {
        TaskFilter open = new TaskFilter(
                "OPEN", null, null, null, null, null, null, null, Objects.toString(task.projectId(), null), null, null);
        return queries.list(reader, open, new Paging(SUGGESTED, null).uncounted()).items().stream()
                .filter(other -> other.id() != task.id())
                .toList();
    }

    private List<TaskRow> rows(List<TaskView> tasks, Actor reader, boolean namesProject, Wording wording) {
        return tasks.isEmpty()
                ? List.of()
                : presenter.rows(tasks, presenter.slotsFor(tasks, reader, wording), namesProject, wording);
    }
}
