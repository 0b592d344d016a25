package org.crewbook.tasks.web.task;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.pages.Outcome;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.detail.Attachments;
import org.crewbook.tasks.application.detail.Checklist;
import org.crewbook.tasks.application.detail.CommentService;
import org.crewbook.tasks.application.detail.History;
import org.crewbook.tasks.application.detail.Mentioning;
import org.crewbook.tasks.domain.detail.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** What is added on a task's page: comments, steps and files; and its whole history. */
@Controller
@RequestMapping("/tasks/{id}")
class TaskDetailPages {

    private final CommentService comments;
    private final Checklist checklist;
    private final Attachments attachments;
    private final History history;
    private final TaskScreen screen;
    private final Mentioning mentioning;

    TaskDetailPages(
            CommentService comments,
            Checklist checklist,
            Attachments attachments,
            History history,
            TaskScreen screen,
            Mentioning mentioning) {
        this.mentioning = mentioning;
        this.comments = comments;
        this.checklist = checklist;
        this.attachments = attachments;
        this.history = history;
        this.screen = screen;
    }

    @PostMapping(params = "do=comment")
    ModelAndView comment(Actor actor, @PathVariable long id, TaskScreen.Typed form, Visit visit) {
        return add(actor, id, form, visit, () -> {
            String text = comments.add(actor, id, form.text()).text();
            return visit.done("/tasks/" + id, "comment.added").saying(mentioning.warningsAbout(text, visit.wording()));
        });
    }

    @PostMapping(params = "do=step")
    ModelAndView addStep(Actor actor, @PathVariable long id, TaskScreen.Typed form, Visit visit) {
        return add(
                actor,
                id,
                form,
                visit,
                () -> visit.done(
                        "/tasks/" + id,
                        "history.STEP_ADDED",
                        checklist.add(actor, id, form.step()).step()));
    }

    @PostMapping(params = "do=attach")
    ModelAndView attach(Actor actor, @PathVariable long id, @RequestParam @Nullable MultipartFile file, Visit visit) {
        return add(actor, id, TaskScreen.Typed.NOTHING, visit, () -> {
            MultipartFile sent = Fields.required("file", file);
            return visit.done(
                    "/tasks/" + id,
                    "history.FILE_ADDED",
                    attachments
                            .add(actor, id, Upload.of(sent.getOriginalFilename(), sent.getSize()), sent)
                            .name());
        });
    }

    @PostMapping("/checklist/{stepId}")
    ModelAndView markStep(
            Actor actor,
            @PathVariable long id,
            @PathVariable UUID stepId,
            @RequestParam(defaultValue = "false") boolean done) {
        checklist.mark(actor, id, stepId, done);
        return Visit.redirectTo("/tasks/" + id);
    }

    @PostMapping("/checklist/{stepId}/delete")
    ModelAndView removeStep(Actor actor, @PathVariable long id, @PathVariable UUID stepId, Visit visit) {
        return remove(id, () -> checklist.remove(actor, id, stepId), visit);
    }

    @PostMapping("/comments/{commentId}/delete")
    ModelAndView removeComment(Actor actor, @PathVariable long id, @PathVariable UUID commentId, Visit visit) {
        return remove(id, () -> comments.remove(actor, id, commentId), visit);
    }

    @PostMapping("/attachments/{fileId}/delete")
    ModelAndView removeFile(Actor actor, @PathVariable long id, @PathVariable UUID fileId, Visit visit) {
        return remove(id, () -> attachments.remove(actor, id, fileId), visit);
    }

    @GetMapping("/attachments/{fileId}")
    void download(@PathVariable long id, @PathVariable UUID fileId, HttpServletResponse response) throws IOException {
        Attachments.AttachmentView file = attachments.get(id, fileId);
        attachments.copy(file, Downloads.begin(response, file.name(), file.size()));
    }

    @GetMapping("/history")
    ModelAndView history(@PathVariable long id, Paging paging, Visit visit) {
        return new ModelAndView(
                "tasks/history", "history", history.of(id, paging).map(line -> HistoryRow.of(line, visit.wording())));
    }

    private ModelAndView add(Actor actor, long id, TaskScreen.Typed form, Visit visit, Supplier<Outcome> addition) {
        return visit.submit(addition, () -> screen.show(actor, id, form, Paging.first(), visit));
    }

    private static ModelAndView remove(long id, Runnable removal, Visit visit) {
        return visit.press(
                () -> {
                    removal.run();
                    return visit.done("/tasks/" + id, "detail.removed");
                },
                "/tasks/" + id);
    }
}
