package org.crewbook.tasks.web.task;

import java.util.Objects;
import java.util.OptionalLong;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.TaskAssignmentService;
import org.crewbook.tasks.application.TaskCompletionService;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.WhenFull;
import org.crewbook.tasks.web.TaskPresenter;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/**
 * One task, and moving it along. Each button posts to the task's page and says what to {@code do}; those on the list and
 * the board also say where to go {@code back} to.
 */
@Controller
@RequestMapping(TaskController.PATH)
class TaskController {

    static final String PATH = "/tasks/{id}";

    private final TaskCompletionService completion;
    private final TaskAssignmentService assignments;
    private final TaskPageAssembler taskPage;

    TaskController(TaskCompletionService completion, TaskAssignmentService assignments, TaskPageAssembler taskPage) {
        this.completion = completion;
        this.assignments = assignments;
        this.taskPage = taskPage;
    }

    @GetMapping
    ModelAndView show(
            Actor actor,
            @PathVariable long id,
            @RequestParam @Nullable String edit,
            Paging paging,
            PageContext context) {
        return taskPage.show(actor, id, TaskPageForm.opening(edit), paging, context);
    }

    @PostMapping(params = "do=assign")
    @Idempotent
    @OnRefusal(show = "showForm")
    Redirect assign(
            Actor actor, @PathVariable long id, TaskPageForm form, @RequestParam @Nullable String shownAssigneeId) {
        Change<PersonId> expectedHolder = holderShown(shownAssigneeId);
        PersonId assignee = PersonId.chosen("assigneeId", form.assigneeId());
        TaskView task = assignments.assign(actor, id, assignee, WhenFull.queueIf(form.queue() != null), expectedHolder);
        return placed(task, expectedHolder, "/tasks/" + id);
    }

    ModelAndView showForm(Actor actor, @PathVariable long id, TaskPageForm form, PageContext context) {
        return taskPage.show(actor, id, form, Paging.first(), context);
    }

    @PostMapping(params = "do=claim")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect claim(Actor actor, @PathVariable long id, PageContext context) {
        TaskView task = assignments.claim(actor, id, WhenFull.QUEUE);
        return placed(task, Change.to(null), context.back("/tasks/" + id));
    }

    @PostMapping(params = "do=share")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect assignToRoomiest(
            Actor actor, @PathVariable long id, @RequestParam @Nullable String shownAssigneeId, PageContext context) {
        Change<PersonId> expectedHolder = holderShown(shownAssigneeId);
        TaskView task = assignments.assignToRoomiest(actor, id, expectedHolder);
        return placed(task, expectedHolder, context.back("/tasks/" + id));
    }

    @PostMapping(params = {"place", "!do"})
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect reorder(Actor actor, @PathVariable long id, @RequestParam String place, PageContext context) {
        assignments.reorder(actor, id, Fields.number("place", place));
        return Redirect.to(context.back("/tasks/" + id)).withNotice("task.reordered", id);
    }

    /** Where a card was dropped on the board. */
    @PostMapping(params = "do=drop")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect drop(
            Actor actor,
            @PathVariable long id,
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String assigneeId,
            @RequestParam @Nullable String place,
            PageContext context) {
        PersonId person = PersonId.chosen("assigneeId", assigneeId);
        OptionalLong inQueue = Fields.given(place).stream()
                .mapToLong(typed -> Fields.number("place", typed))
                .findFirst();
        TaskView task = assignments.drop(actor, id, PersonId.chosen("from", from), person, inQueue);
        return placed(task, holderShown(from), context.back("/tasks/" + id));
    }

    @PostMapping(params = "do=reopen")
    @Idempotent
    @OnRefusal(show = "offerOtherWaysToReopen")
    Redirect reopen(Actor actor, @PathVariable long id) {
        completion.reopen(actor, id, WhenFull.REFUSE);
        return Redirect.to("/tasks/" + id).withNotice("task.reopened", id);
    }

    ModelAndView offerOtherWaysToReopen(Actor actor, @PathVariable long id, PageContext context) {
        boolean full = context.wasRefusedFor(TaskRefusals.LIMIT_REACHED);
        return show(actor, id, null, Paging.first(), context)
                .addObject("offerQueue", full)
                .addObject(
                        "offerUnassigned",
                        full
                                || context.wasRefusedFor(TaskRefusals.ASSIGNEE_INACTIVE)
                                || context.wasRefusedFor(TaskRefusals.ASSIGNEE_CANNOT_SEE));
    }

    @PostMapping(params = "do=reopen-queued")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect reopenQueued(Actor actor, @PathVariable long id, PageContext context) {
        TaskView task = completion.reopen(actor, id, WhenFull.QUEUE);
        return TaskPresenter.placed(task, context.back("/tasks/" + id));
    }

    @PostMapping(params = "do=reopen-unassigned")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect reopenUnassigned(Actor actor, @PathVariable long id) {
        completion.reopenUnassigned(actor, id);
        return Redirect.to("/tasks/" + id).withNotice("task.reopened", id);
    }

    /** A move is undone by dropping the task back, which is refused if it has moved on since. */
    private static Redirect placed(TaskView task, Change<PersonId> from, String back) {
        Redirect placed = TaskPresenter.placed(task, back);
        String before = Objects.toString(from.value(), "");
        String now = task.holder().map(holder -> holder.id().toString()).orElse("");
        return from.given() && !before.equals(now)
                ? placed.withUndo("/tasks/" + task.id() + "?do=drop&from=" + now + "&assigneeId=" + before)
                : placed;
    }

    /** Who had the task on the page that a button was on: nobody, if it is empty; not known, if it was not sent. */
    private static Change<PersonId> holderShown(@Nullable String shown) {
        return shown == null ? Change.none() : Change.to(PersonId.chosen("shownAssigneeId", shown));
    }
}
