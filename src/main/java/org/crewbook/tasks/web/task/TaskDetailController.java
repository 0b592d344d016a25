package org.crewbook.tasks.web.task;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.application.detail.AttachmentService;
import org.crewbook.tasks.application.detail.ChecklistService;
import org.crewbook.tasks.application.detail.CommentService;
import org.crewbook.tasks.application.detail.MentionService;
import org.crewbook.tasks.application.detail.TaskHistoryService;
import org.crewbook.tasks.application.detail.ThumbnailService;
import org.crewbook.tasks.domain.detail.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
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
class TaskDetailController {

    private final CommentService comments;
    private final ChecklistService checklist;
    private final AttachmentService attachments;
    private final TaskHistoryService history;
    private final TaskPageAssembler taskPage;
    private final MentionService mentionService;
    private final ThumbnailService thumbnails;

    TaskDetailController(
            CommentService comments,
            ChecklistService checklist,
            AttachmentService attachments,
            TaskHistoryService history,
            TaskPageAssembler taskPage,
            MentionService mentionService,
            ThumbnailService thumbnails) {
        this.mentionService = mentionService;
        this.comments = comments;
        this.checklist = checklist;
        this.attachments = attachments;
        this.history = history;
        this.taskPage = taskPage;
        this.thumbnails = thumbnails;
    }

    @PostMapping(params = "do=comment")
    @Idempotent
    @OnRefusal(show = "showForm")
    Redirect comment(Actor actor, @PathVariable long id, TaskPageForm form, PageContext context) {
        String text = comments.add(actor, id, form.text()).text();
        return Redirect.to("/tasks/" + id)
                .withNotice("comment.added")
                .withText(mentionService.warningsAbout(text, id, context.wording()));
    }

    @PostMapping(params = "do=rewrite")
    @Idempotent
    @OnRefusal(show = "showForm")
    Redirect editComment(Actor actor, @PathVariable long id, TaskPageForm form, PageContext context) {
        try {
            String text = comments.edit(actor, id, Fields.uuid("edit", form.edit()), form.rewritten())
                    .text();
            return Redirect.to("/tasks/" + id)
                    .withNotice("comment.saved")
                    .withText(mentionService.warningsAbout(text, id, context.wording()));
        } catch (Refusal refusal) {
            throw refusal.renaming("text", "rewritten");
        }
    }

    @PostMapping(params = "do=step")
    @Idempotent
    @OnRefusal(show = "showForm")
    Redirect addStep(Actor actor, @PathVariable long id, TaskPageForm form) {
        ChecklistService.StepView added = checklist.add(actor, id, form.step());
        return Redirect.to("/tasks/" + id).withNotice("history.STEP_ADDED", added.step());
    }

    @PostMapping(params = "do=attach")
    @Idempotent
    @OnRefusal(show = "showForm")
    Redirect attach(Actor actor, @PathVariable long id, @RequestParam @Nullable MultipartFile file) {
        MultipartFile sent = Fields.required("file", file);
        Upload upload = Upload.of(sent.getOriginalFilename(), sent.getSize());
        attachments.add(actor, id, upload, sent);
        return Redirect.to("/tasks/" + id).withNotice("history.FILE_ADDED", upload.name());
    }

    ModelAndView showForm(Actor actor, @PathVariable long id, TaskPageForm form, PageContext context) {
        return taskPage.show(actor, id, form, Paging.first(), context);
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
    void download(Actor actor, @PathVariable long id, @PathVariable UUID fileId, HttpServletResponse response)
            throws IOException {
        AttachmentService.AttachmentView file = attachments.get(actor, id, fileId);
        attachments.copy(file, Downloads.begin(response, file.name(), file.size()));
    }

    @GetMapping("/attachments/{fileId}/picture")
    ResponseEntity<byte[]> thumbnail(Actor actor, @PathVariable long id, @PathVariable UUID fileId) throws IOException {
        return ResponseEntity.ok().contentType(MediaType.IMAGE_JPEG).body(thumbnails.of(actor, id, fileId));
    }

    @GetMapping("/history")
    ModelAndView history(Actor actor, @PathVariable long id, Paging paging, PageContext context) {
        return new ModelAndView(
                "tasks/history",
                "history",
                history.of(actor, id, paging).map(line -> HistoryRow.of(line, context.wording())));
    }
}
