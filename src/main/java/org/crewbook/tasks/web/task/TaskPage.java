package org.crewbook.tasks.web.task;

import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.pages.Outcome;
import org.crewbook.platform.pages.RepeatedPages;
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
@RequestMapping("/tasks/{id}")
class TaskPage {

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
        return RepeatedPages.often(screen.show(actor, id, TaskScreen.Typed.NOTHING, paging, visit));
    }

    @GetMapping(params = "everyone")
    ModelAndView showWithEveryone(Actor actor, @PathVariable long id, Paging paging, Visit visit) {
        return screen.show(actor, id, TaskScreen.Typed.EVERYONE, paging, visit);
    }

    @PostMapping(params = "do=assign")
    ModelAndView assign(
            Actor actor,
            @PathVariable long id,
            TaskScreen.Typed form,
            @RequestParam @Nullable String shownAssigneeId,
            Visit visit) {
        return visit.submit(
                () -> {
                    Change<PersonId> seenWith = holderIn(shownAssigneeId);
                    TaskView task = tasks.assign(
                            actor,
                            id,
                            PersonId.chosen("assigneeId", form.assigneeId()),
                            WhenFull.queueIf(form.queue() != null),
                            seenWith);
                    return placed(task, seenWith, "/tasks/" + id, visit);
                },
                () -> screen.show(actor, id, form, Paging.first(), visit));
    }

    @PostMapping(params = "do=claim")
    ModelAndView claim(Actor actor, @PathVariable long id, Visit visit) {
        return place(id, () -> dispatch.claim(actor, id, WhenFull.QUEUE), holderIn(""), visit);
    }

    @PostMapping(params = "do=share")
    ModelAndView assignToRoomiest(
            Actor actor, @PathVariable long id, @RequestParam @Nullable String shownAssigneeId, Visit visit) {
        Change<PersonId> seenWith = holderIn(shownAssigneeId);
        return place(id, () -> dispatch.assignToRoomiest(actor, id, seenWith), seenWith, visit);
    }

    @PostMapping(params = {"place", "!do"})
    ModelAndView reorder(Actor actor, @PathVariable long id, @RequestParam String place, Visit visit) {
        String back = visit.back("/tasks/" + id);
        return visit.press(
                () -> visit.done(
                        back,
                        "task.reordered",
                        dispatch.reorder(actor, id, Fields.number("place", place))
                                .id()),
                back);
    }

    /** Where a card was dropped on the board. */
    @PostMapping(params = "do=drop")
    ModelAndView drop(
            Actor actor,
            @PathVariable long id,
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String assigneeId,
            @RequestParam @Nullable String place,
            Visit visit) {
        return place(
                id,
                () -> {
                    PersonId person = PersonId.chosen("assigneeId", assigneeId);
                    OptionalLong inQueue = Fields.given(place).stream()
                            .mapToLong(typed -> Fields.number("place", typed))
                            .findFirst();
                    return dispatch.drop(actor, id, PersonId.chosen("from", from), person, inQueue);
                },
                holderIn(from),
                visit);
    }

    @PostMapping(params = "do=reopen")
    ModelAndView reopen(Actor actor, @PathVariable long id, Visit visit) {
        return visit.submit(
                () -> visit.done(
                        "/tasks/" + id,
                        "task.reopened",
                        tasks.reopen(actor, id, WhenFull.REFUSE).id()),
                () -> show(actor, id, Paging.first(), visit)
                        .addObject("offerQueue", visit.wasRefusedFor(TaskRefusals.LIMIT_REACHED))
                        .addObject(
                                "offerUnassigned",
                                visit.wasRefusedFor(TaskRefusals.LIMIT_REACHED)
                                        || visit.wasRefusedFor(TaskRefusals.ASSIGNEE_INACTIVE)));
    }

    @PostMapping(params = "do=reopen-queued")
    ModelAndView reopenQueued(Actor actor, @PathVariable long id, Visit visit) {
        return place(id, () -> tasks.reopen(actor, id, WhenFull.QUEUE), Change.none(), visit);
    }

    @PostMapping(params = "do=reopen-unassigned")
    ModelAndView reopenUnassigned(Actor actor, @PathVariable long id, Visit visit) {
        return visit.press(
                () -> visit.done(
                        "/tasks/" + id,
                        "task.reopened",
                        tasks.reopenUnassigned(actor, id).id()),
                "/tasks/" + id);
    }

    private static ModelAndView place(long id, Supplier<TaskView> move, Change<PersonId> from, Visit visit) {
        String back = visit.back("/tasks/" + id);
        return visit.press(() -> placed(move.get(), from, back, visit), back);
    }

    /** A move is undone by dropping the task back, which is refused if it has moved on since. */
    private static Outcome placed(TaskView task, Change<PersonId> from, String back, Visit visit) {
        Outcome placed = TaskDisplay.placed(task, back, visit);
        String before = Objects.toString(from.value(), "");
        String now = task.holder().map(holder -> holder.id().toString()).orElse("");
        return from.given() && !before.equals(now)
                ? placed.undoneAt("/tasks/" + task.id() + "?do=drop&from=" + now + "&assigneeId=" + before)
                : placed;
    }

    /** Who had the task on the page that a button was on: nobody, if it is empty; not known, if it was not sent. */
    private static Change<PersonId> holderIn(@Nullable String shown) {
        return shown == null ? Change.none() : Change.to(PersonId.chosen("shownAssigneeId", shown));
    }
}
