package org.crewbook.tasks.web.task;

import java.util.Objects;
import java.util.OptionalLong;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.Dispatch;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.find.TaskView;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.WhenFull;
import org.crewbook.tasks.web.TaskDisplay;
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
@RequestMapping(TaskPage.PATH)
class TaskPage {

    static final String PATH = "/tasks/{id}";

    private final TaskService tasks;
    private final Dispatch dispatch;
    private final TaskScreen screen;

    TaskPage(TaskService tasks, Dispatch dispatch, TaskScreen screen) {
        this.tasks = tasks;
        this.dispatch = dispatch;
        this.screen = screen;
    }

    @GetMapping
    ModelAndView show(Actor actor, @PathVariable long id, Paging paging, Visit visit) {
        return screen.show(actor, id, TaskScreen.Typed.NOTHING, paging, visit);
    }

    @GetMapping(params = "everyone")
    ModelAndView showWithEveryone(Actor actor, @PathVariable long id, Paging paging, Visit visit) {
        return screen.show(actor, id, TaskScreen.Typed.EVERYONE, paging, visit);
    }

    @PostMapping(params = "do=assign")
    @Idempotent
    @OnRefusal(show = "showTyped")
    Redirect assign(
            Actor actor, @PathVariable long id, TaskScreen.Typed form, @RequestParam @Nullable String shownAssigneeId) {
        Change<PersonId> seenWith = holderIn(shownAssigneeId);
        PersonId assignee = PersonId.chosen("assigneeId", form.assigneeId());
        TaskView task = tasks.assign(actor, id, assignee, WhenFull.queueIf(form.queue() != null), seenWith);
        return placed(task, seenWith, "/tasks/" + id);
    }

    ModelAndView showTyped(Actor actor, @PathVariable long id, TaskScreen.Typed form, Visit visit) {
        return screen.show(actor, id, form, Paging.first(), visit);
    }

    @PostMapping(params = "do=claim")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect claim(Actor actor, @PathVariable long id, Visit visit) {
        TaskView task = dispatch.claim(actor, id, WhenFull.QUEUE);
        return placed(task, Change.to(null), visit.back("/tasks/" + id));
    }

    @PostMapping(params = "do=share")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect assignToRoomiest(
            Actor actor, @PathVariable long id, @RequestParam @Nullable String shownAssigneeId, Visit visit) {
        Change<PersonId> seenWith = holderIn(shownAssigneeId);
        TaskView task = dispatch.assignToRoomiest(actor, id, seenWith);
        return placed(task, seenWith, visit.back("/tasks/" + id));
    }

    @PostMapping(params = {"place", "!do"})
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect reorder(Actor actor, @PathVariable long id, @RequestParam String place, Visit visit) {
        dispatch.reorder(actor, id, Fields.number("place", place));
        return Redirect.to(visit.back("/tasks/" + id)).withNotice("task.reordered", id);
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
            Visit visit) {
        PersonId person = PersonId.chosen("assigneeId", assigneeId);
        OptionalLong inQueue = Fields.given(place).stream()
                .mapToLong(typed -> Fields.number("place", typed))
                .findFirst();
        TaskView task = dispatch.drop(actor, id, PersonId.chosen("from", from), person, inQueue);
        return placed(task, holderIn(from), visit.back("/tasks/" + id));
    }

    @PostMapping(params = "do=reopen")
    @Idempotent
    @OnRefusal(show = "offerOtherWaysToReopen")
    Redirect reopen(Actor actor, @PathVariable long id) {
        tasks.reopen(actor, id, WhenFull.REFUSE);
        return Redirect.to("/tasks/" + id).withNotice("task.reopened", id);
    }

    ModelAndView offerOtherWaysToReopen(Actor actor, @PathVariable long id, Visit visit) {
        boolean full = visit.wasRefusedFor(TaskRefusals.LIMIT_REACHED);
        return show(actor, id, Paging.first(), visit)
                .addObject("offerQueue", full)
                .addObject("offerUnassigned", full || visit.wasRefusedFor(TaskRefusals.ASSIGNEE_INACTIVE));
    }

    @PostMapping(params = "do=reopen-queued")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect reopenQueued(Actor actor, @PathVariable long id, Visit visit) {
        TaskView task = tasks.reopen(actor, id, WhenFull.QUEUE);
        return TaskDisplay.placed(task, visit.back("/tasks/" + id));
    }

    @PostMapping(params = "do=reopen-unassigned")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect reopenUnassigned(Actor actor, @PathVariable long id) {
        tasks.reopenUnassigned(actor, id);
        return Redirect.to("/tasks/" + id).withNotice("task.reopened", id);
    }

    /** A move is undone by dropping the task back, which is refused if it has moved on since. */
    private static Redirect placed(TaskView task, Change<PersonId> from, String back) {
        Redirect placed = TaskDisplay.placed(task, back);
        String before = Objects.toString(from.value(), "");
        String now = task.holder().map(holder -> holder.id().toString()).orElse("");
        return from.given() && !before.equals(now)
                ? placed.withUndo("/tasks/" + task.id() + "?do=drop&from=" + now + "&assigneeId=" + before)
                : placed;
    }

    /** Who had the task on the page that a button was on: nobody, if it is empty; not known, if it was not sent. */
    private static Change<PersonId> holderIn(@Nullable String shown) {
        return shown == null ? Change.none() : Change.to(PersonId.chosen("shownAssigneeId", shown));
    }
}
