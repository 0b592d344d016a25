package org.crewbook.tasks.web.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.RequestFields;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.TextRule;
import org.crewbook.tasks.application.NewTask;
import org.crewbook.tasks.application.TaskEdit;
import org.crewbook.tasks.application.TaskPlacement;
import org.crewbook.tasks.application.TaskPlanningService;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.detail.WatchService;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** What is planned on a task's page: its fields in place, its column, subtasks, blockers and helpers, and watching it. */
@Controller
@RequestMapping(TaskController.PATH)
class TaskPlanningController {

    static final TextRule SUBTASK = TextRule.line("subtask", 1, TaskDetails.TITLE.maximum());

    private final TaskService tasks;
    private final TaskPlanningService planning;
    private final WatchService watches;
    private final TaskQueries queries;
    private final ProjectQueries projects;
    private final TaskPageAssembler taskPage;

    TaskPlanningController(
            TaskService tasks,
            TaskPlanningService planning,
            WatchService watches,
            TaskQueries queries,
            ProjectQueries projects,
            TaskPageAssembler taskPage) {
        this.tasks = tasks;
        this.planning = planning;
        this.watches = watches;
        this.queries = queries;
        this.projects = projects;
        this.taskPage = taskPage;
    }

    /** Someone else's change to another field stays. One to the same field is shown, and nothing is saved. */
    @PostMapping(params = "do=change")
    @Idempotent
    @OnRefusal(show = "showForm")
    Redirect change(Actor actor, @PathVariable long id, TaskPageForm form, PageContext context) {
        TaskView saved = queries.get(TaskScope.of(actor), id);
        String now = TaskPageForm.valuesOf(saved).get(Fields.filled("edit", form.edit()));
        if (!requireNonNullElse(form.was(), "").equals(now)) {
            throw Refusal.stale();
        }
        TaskEdit edit = form.change();
        Optional.ofNullable(edit.placement().parentId().value())
                .ifPresent(parent -> requireKnown(actor, "parentId", parent));
        Optional.ofNullable(edit.placement().columnId().value())
                .ifPresent(column -> requireNoDoerNeeded(actor, saved, column, context));
        tasks.edit(actor, id, saved.version(), edit);
        return Redirect.to("/tasks/" + id).withNotice("task.saved", id);
    }

    /** Where a card was moved on a project's columns. */
    @PostMapping(params = "do=column")
    @Idempotent
    @OnRefusal(redirect = TaskController.PATH, back = true)
    Redirect moveToColumn(
            Actor actor,
            @PathVariable long id,
            @RequestParam @Nullable String columnId,
            @RequestParam @Nullable String from,
            PageContext context) {
        UUID column = Fields.uuid("columnId", columnId);
        TaskView before = queries.get(TaskScope.of(actor), id);
        requireNoDoerNeeded(actor, before, column, context);
        TaskView task = planning.moveToColumn(actor, id, column, Fields.uuidIfGiven("from", from));
        String name = projects.get(actor, requireNonNull(task.projectId()), context.wording())
                .column(column)
                .orElseThrow()
                .name();
        Redirect moved = Redirect.to(context.back("/tasks/" + id)).withNotice("task.movedTo", id, name);
        boolean reopenedIntoQueue = task.waitingFor() != null && before.waitingFor() == null;
        return (reopenedIntoQueue
                        ? moved.withNotice(
                                "task.queued", id, task.holder().orElseThrow().label())
                        : moved)
                .withUndo("/tasks/" + id + "?do=column&from=" + column + "&columnId=" + before.columnId());
    }

    @PostMapping(params = "do=subtask")
    @Idempotent
    @OnRefusal(show = "showForm")
    Redirect addSubtask(Actor actor, @PathVariable long id, TaskPageForm form) {
        TaskDetails details = TaskDetails.typed(SUBTASK.accept(form.subtask()), "");
        TaskView added = tasks.create(actor, new NewTask(details, TaskPlacement.under(id), null, WhenFull.QUEUE));
        return Redirect.to("/tasks/" + id + "?edit=subtask").withNotice("task.created", added.id());
    }

    @PostMapping(params = "do=block")
    @Idempotent
    @OnRefusal(show = "showForm")
    Redirect addBlocker(Actor actor, @PathVariable long id, TaskPageForm form) {
        long blocker = requireKnown(actor, "blockerId", TaskPageForm.taskNumber("blockerId", form.blockerId()));
        planning.addBlocker(actor, id, blocker);
        return Redirect.to("/tasks/" + id).withNotice("history.BLOCKER_ADDED", "#" + blocker);
    }

    @PostMapping(params = "do=unblock")
    @Idempotent
    @OnRefusal(redirect = TaskController.PATH)
    Redirect removeBlocker(Actor actor, @PathVariable long id, @RequestParam long blockerId) {
        planning.removeBlocker(actor, id, blockerId);
        return Redirect.to("/tasks/" + id)
                .withNotice("history.BLOCKER_REMOVED", "#" + blockerId)
                .withUndo("/tasks/" + id + "?do=block&blockerId=" + blockerId);
    }

    @PostMapping(params = "do=help")
    @Idempotent
    @OnRefusal(show = "showForm")
    Redirect addHelper(Actor actor, @PathVariable long id, TaskPageForm form) {
        PersonId helper = new PersonId(Fields.uuid("helperId", form.helperId()));
        try {
            PersonName added = planning.addHelper(actor, id, helper).helpers().stream()
                    .filter(one -> one.id().equals(helper))
                    .findFirst()
                    .orElseThrow();
            return Redirect.to("/tasks/" + id).withNotice("history.HELPER_ADDED", added.label());
        } catch (Refusal refusal) {
            throw RequestFields.renaming(refusal, Subject.ASSIGNEE, "helperId");
        }
    }

    @PostMapping(params = "do=unhelp")
    @Idempotent
    @OnRefusal(redirect = TaskController.PATH)
    Redirect removeHelper(Actor actor, @PathVariable long id, @RequestParam @Nullable String helperId) {
        planning.removeHelper(actor, id, new PersonId(Fields.uuid("helperId", helperId)));
        return Redirect.to("/tasks/" + id).withNotice("helper.removed");
    }

    @PostMapping(params = "watch")
    Redirect watch(Actor actor, @PathVariable long id, @RequestParam boolean watch) {
        watches.watchTask(actor, id, watch);
        return Redirect.to("/tasks/" + id).withNotice(watch ? "watch.started" : "watch.stopped");
    }

    ModelAndView showForm(Actor actor, @PathVariable long id, TaskPageForm form, PageContext context) {
        return taskPage.show(actor, id, form, Paging.first(), context);
    }

    /** A mistyped number is an error at its field, not a page that was not found. */
    private long requireKnown(Actor actor, String field, long number) {
        return queries.find(TaskScope.of(actor), number)
                .orElseThrow(() -> TaskRefusals.unknown(field))
                .id();
    }

    private void requireNoDoerNeeded(Actor actor, TaskView task, UUID column, PageContext context) {
        Optional.ofNullable(task.projectId())
                .flatMap(project ->
                        projects.get(actor, project, context.wording()).column(column))
                .filter(ProjectView.Column::done)
                .ifPresent(done -> task.requireNoDoerNeeded());
    }
}
