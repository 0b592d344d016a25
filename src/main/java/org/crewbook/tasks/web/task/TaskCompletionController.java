package org.crewbook.tasks.web.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.TaskCompletionService;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.web.TaskPresenter;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Completing a task, saying who did it, and taking that back. */
@Controller
@RequestMapping("/tasks/{id}")
class TaskCompletionController {

    record DoerForm(@Nullable String doerId) {}

    /** Bounds the address of an Undo. */
    private static final int MOST_TAKEN_BACK = 50;

    private final TaskCompletionService tasks;
    private final TaskQueries queries;
    private final TaskPresenter presenter;
    private final TaskPageAssembler taskPage;

    TaskCompletionController(
            TaskCompletionService tasks, TaskQueries queries, TaskPresenter presenter, TaskPageAssembler taskPage) {
        this.tasks = tasks;
        this.queries = queries;
        this.presenter = presenter;
        this.taskPage = taskPage;
    }

    /** A task that nobody has would leave its reward with nobody to pay, so this first asks who did it. */
    @PostMapping(params = "do=complete")
    @OnRefusal(redirect = "/tasks/{id}", back = true)
    @Nullable
    Redirect complete(
            Actor actor,
            @PathVariable long id,
            @RequestParam @Nullable String doerId,
            PageContext context,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        String back = context.back("/tasks/" + id);
        if (doerId == null && queries.get(TaskScope.of(actor), id).needsDoer()) {
            Requests.redirect(request, response, "/tasks/" + id + "/complete?back=" + URLEncoder.encode(back, UTF_8));
            return null;
        }
        PersonId doer = PersonId.chosen("doerId", doerId);
        return context.once(() -> completed(tasks.complete(actor, id, doer), back));
    }

    @PostMapping(params = "do=complete-all")
    @Idempotent
    @OnRefusal(redirect = "/tasks/{id}")
    Redirect completeWithSubtasks(Actor actor, @PathVariable long id) {
        tasks.completeWithSubtasks(actor, id);
        return Redirect.to("/tasks/" + id).withNotice("task.completedWithSubtasks", id);
    }

    @GetMapping("/complete")
    ModelAndView askWhoDidIt(Actor actor, @PathVariable long id, PageContext context) {
        TaskView task = queries.get(TaskScope.of(actor), id);
        if (!task.needsDoer()) {
            return taskPage.show(actor, id, TaskPageForm.NOTHING, Paging.first(), context);
        }
        Form form = context.form(new DoerForm(actor.id().toString()));
        return new ModelAndView("tasks/who-did-it")
                .addObject("task", task)
                .addObject("back", context.back("/tasks/" + id))
                .addObject("form", form)
                .addObject(
                        "people",
                        presenter.pickerFor(
                                task, "doerId", form, context.wording().text("task.doer.nobody"), context));
    }

    @PostMapping(params = "do=undo-complete")
    @Idempotent
    @OnRefusal(redirect = "/tasks/{id}", back = true)
    Redirect undoCompletion(
            Actor actor,
            @PathVariable long id,
            @RequestParam long version,
            @RequestParam @Nullable String holderId,
            @RequestParam(defaultValue = "") List<Long> arrivalId,
            PageContext context) {
        String back = context.back("/tasks/" + id);
        tasks.undoCompletion(actor, id, version, PersonId.chosen("holderId", holderId), arrivalId);
        return Redirect.to(back).withNotice("task.reopened", id);
    }

    private static Redirect completed(TaskCompletionService.Completion completion, String back) {
        TaskView task = completion.task();
        return completion.arrivals().stream()
                .filter(next -> next.holder()
                        .filter(holder -> holder.id().equals(completion.formerHolder()))
                        .isPresent())
                .findFirst()
                .map(next -> Redirect.to(back).withNotice("task.completedAndNext", task.id(), next.title()))
                .orElseGet(() -> Redirect.to(back).withNotice("task.completed", task.id()))
                .withUndo("/tasks/" + task.id() + "?do=undo-complete&version=" + task.version() + "&holderId="
                        + Objects.toString(completion.formerHolder(), "")
                        + completion.arrivals().stream()
                                .limit(MOST_TAKEN_BACK)
                                .map(next -> "&arrivalId=" + next.id())
                                .collect(Collectors.joining()));
    }
}
