package org.crewbook.tasks.web.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.detail.AttachmentService;
import org.crewbook.tasks.application.detail.ChecklistService;
import org.crewbook.tasks.application.detail.CommentService;
import org.crewbook.tasks.application.detail.TaskHistoryService;
import org.crewbook.tasks.application.detail.ThumbnailService;
import org.crewbook.tasks.domain.detail.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping(path = Requests.API + "/tasks/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Task details")
class TaskDetailApiController {

    record CommentToAdd(@Nullable String text) {}

    record StepToAdd(@Nullable String step) {}

    record StepMark(@Nullable Boolean done) {}

    private final CommentService comments;
    private final ChecklistService checklist;
    private final AttachmentService attachments;
    private final TaskHistoryService history;
    private final ThumbnailService thumbnails;

    TaskDetailApiController(
            CommentService comments,
            ChecklistService checklist,
            AttachmentService attachments,
            TaskHistoryService history,
            ThumbnailService thumbnails) {
        this.comments = comments;
        this.checklist = checklist;
        this.attachments = attachments;
        this.history = history;
        this.thumbnails = thumbnails;
    }

    @GetMapping("/comments")
    @Operation(summary = "List a task's comments, oldest first")
    Page<CommentService.CommentView> listComments(Actor actor, @PathVariable long id, Paging paging) {
        return comments.oldestFirst(actor, id, paging);
    }

    @PostMapping("/comments")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Comment, in Markdown; whoever is mentioned with @ is told")
    @Idempotent
    CommentService.CommentView addComment(Actor actor, @PathVariable long id, @RequestBody CommentToAdd body) {
        return comments.add(actor, id, body.text());
    }

    @PatchMapping("/comments/{commentId}")
    @Operation(summary = "Change a comment of your own")
    CommentService.CommentView editComment(
            Actor actor, @PathVariable long id, @PathVariable UUID commentId, @RequestBody CommentToAdd body) {
        return comments.edit(actor, id, commentId, body.text());
    }

    @DeleteMapping("/comments/{commentId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a comment of your own; an admin may remove any")
    void removeComment(Actor actor, @PathVariable long id, @PathVariable UUID commentId) {
        comments.remove(actor, id, commentId);
    }

    @GetMapping("/checklist")
    @Operation(summary = "List a task's steps")
    Page<ChecklistService.StepView> listSteps(Actor actor, @PathVariable long id, Paging paging) {
        return Page.of(checklist.of(actor, id), paging);
    }

    @PostMapping("/checklist")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a step")
    @Idempotent
    ChecklistService.StepView addStep(Actor actor, @PathVariable long id, @RequestBody StepToAdd body) {
        return checklist.add(actor, id, body.step());
    }

    @PutMapping("/checklist/{stepId}")
    @Operation(summary = "Tick a step, or untick it")
    ChecklistService.StepView markStep(
            Actor actor, @PathVariable long id, @PathVariable UUID stepId, @RequestBody StepMark body) {
        return checklist.mark(actor, id, stepId, Fields.required("done", body.done()));
    }

    @DeleteMapping("/checklist/{stepId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a step")
    void removeStep(Actor actor, @PathVariable long id, @PathVariable UUID stepId) {
        checklist.remove(actor, id, stepId);
    }

    @GetMapping("/attachments")
    @Operation(summary = "List a task's files")
    Page<AttachmentService.AttachmentView> listAttachments(Actor actor, @PathVariable long id, Paging paging) {
        return Page.of(attachments.of(actor, id), paging);
    }

    @PostMapping(path = "/attachments", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Attach a file of up to 25 MB, sent as the multipart field named file")
    AttachmentService.AttachmentView attach(
            Actor actor, @PathVariable long id, @RequestPart MultipartFile file, Idempotency idempotency)
            throws IOException {
        Upload upload = Upload.of(file.getOriginalFilename(), file.getSize());
        return idempotency.onceWithFile(file, () -> attachments.add(actor, id, upload, file));
    }

    @GetMapping(path = "/attachments/{fileId}", produces = MediaType.ALL_VALUE)
    @Operation(summary = "Download a file")
    void download(Actor actor, @PathVariable long id, @PathVariable UUID fileId, HttpServletResponse response)
            throws IOException {
        AttachmentService.AttachmentView file = attachments.get(actor, id, fileId);
        attachments.copy(file, Downloads.begin(response, file.name(), file.size()));
    }

    @GetMapping(path = "/attachments/{fileId}/thumbnail", produces = MediaType.ALL_VALUE)
    @Operation(summary = "Download a small JPEG of an attached picture")
    ResponseEntity<byte[]> downloadThumbnail(Actor actor, @PathVariable long id, @PathVariable UUID fileId)
            throws IOException {
        return ResponseEntity.ok().contentType(MediaType.IMAGE_JPEG).body(thumbnails.of(actor, id, fileId));
    }

    @DeleteMapping("/attachments/{fileId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a file of your own; an admin may remove any")
    void removeAttachment(Actor actor, @PathVariable long id, @PathVariable UUID fileId) {
        attachments.remove(actor, id, fileId);
    }

    @GetMapping("/history")
    @Operation(summary = "List who changed what, newest first")
    Page<TaskHistoryService.Line> listHistory(Actor actor, @PathVariable long id, Paging paging) {
        return history.of(actor, id, paging);
    }
}
