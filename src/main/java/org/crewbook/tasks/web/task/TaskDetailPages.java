package org.crewbook.tasks.web.task;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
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
    @Idempotent
    @OnRefusal(show = "showTyped")
    Redirect comment(Actor actor, @PathVariable long id, TaskScreen.Typed form, Visit visit) {
        String text = comments.add(actor, id, form.text()).text();
        return Redirect.to("/tasks/" + id)
                .withNotice("comment.added")
                .withText(mentioning.warningsAbout(text, visit.wording()));
    }

    @PostMapping(params = "do=step")
    @Idempotent
    @OnRefusal(show = "showTyped")
    Redirect addStep(Actor actor, @PathVariable long id, TaskScreen.Typed form) {
        Checklist.StepView added = checklist.add(actor, id, form.step());
        return Redirect.to("/tasks/" + id).withNotice("history.STEP_ADDED", added.step());
    }

    @PostMapping(params = "do=attach")
    @Idempotent
    @OnRefusal(show = "showTyped")
    Redirect attach(Actor actor, @PathVariable long id, @RequestParam @Nullable MultipartFile file) {
        MultipartFile sent = Fields.required("file", file);
        Upload upload = Upload.of(sent.getOriginalFilename(), sent.getSize());
        attachments.add(actor, id, upload, sent);
        return Redirect.to("/tasks/" + id).withNotice("history.FILE_ADDED", upload.name());
    }

    ModelAndView showTyped(Actor actor, @PathVariable long id, TaskScreen.Typed form, Visit visit) {
        return screen.show(actor, id, form, Paging.first(), visit);
    }

    @PostMapping("/checklist/{stepId}")
    Redirect markStep(
            Actor actor,
            @PathVariable long id,
            @PathVariable UUID stepId,
            @RequestParam(defaultValue = "false") boolean done) {
        checklist.mark(actor, id, stepId, done);
        return Redirect.to("/tasks/" + id);
    }

    @PostMapping("/checklist/{stepId}/delete")
    @Idempotent
    @OnRefusal(redirect = "/tasks/{id}")
    Redirect removeStep(Actor actor, @PathVariable long id, @PathVariable UUID stepId) {
        checklist.remove(actor, id, stepId);
        return Redirect.to("/tasks/" + id).withNotice("detail.removed");
    }

    @PostMapping("/comments/{commentId}/delete")
    @Idempotent
    @OnRefusal(redirect = "/tasks/{id}")
    Redirect removeComment(Actor actor, @PathVariable long id, @PathVariable UUID commentId) {
        comments.remove(actor, id, commentId);
        return Redirect.to("/tasks/" + id).withNotice("detail.removed");
    }

    @PostMapping("/attachments/{fileId}/delete")
    @Idempotent
    @OnRefusal(redirect = "/tasks/{id}")
    Redirect removeFile(Actor actor, @PathVariable long id, @PathVariable UUID fileId) {
        attachments.remove(actor, id, fileId);
        return Redirect.to("/tasks/" + id).withNotice("detail.removed");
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
}
