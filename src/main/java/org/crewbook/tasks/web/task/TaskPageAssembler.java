package org.crewbook.tasks.web.task;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.ledger.Escrow;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Avatar;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.TaskSafeguards;
import org.crewbook.tasks.application.detail.AttachmentService;
import org.crewbook.tasks.application.detail.ChecklistService;
import org.crewbook.tasks.application.detail.CommentService;
import org.crewbook.tasks.application.detail.MentionService;
import org.crewbook.tasks.application.detail.ThumbnailService;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.crewbook.tasks.web.TaskPresenter;
import org.crewbook.tasks.web.TaskRow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Puts a task's page together. */
@Component
class TaskPageAssembler {

    record CommentRow(
            UUID id,
            PersonName author,
            Avatar avatar,
            Instant at,
            String html,
            boolean removable,
            boolean own,
            boolean edited,
            String text) {}

    record FileRow(UUID id, String name, String size, boolean removable, boolean picture) {}

    private final TaskQueries queries;
    private final TaskPresenter presenter;
    private final CommentService comments;
    private final ChecklistService checklist;
    private final AttachmentService attachments;
    private final MentionService mentionService;
    private final TaskPlanAssembler plan;
    private final TaskSafeguards safeguards;

    TaskPageAssembler(
            TaskQueries queries,
            TaskPresenter presenter,
            CommentService comments,
            ChecklistService checklist,
            AttachmentService attachments,
            MentionService mentionService,
            TaskPlanAssembler plan,
            TaskSafeguards safeguards) {
        this.queries = queries;
        this.presenter = presenter;
        this.comments = comments;
        this.checklist = checklist;
        this.attachments = attachments;
        this.mentionService = mentionService;
        this.plan = plan;
        this.safeguards = safeguards;
    }

    ModelAndView show(Actor reader, long id, TaskPageForm typed, Paging commentPaging, PageContext context) {
        Wording wording = context.wording();
        TaskView task = queries.get(TaskScope.of(reader), id);
        boolean open = task.state() == TaskState.OPEN;
        Form form = formOf(task, typed, context);
        List<ChecklistService.StepView> steps = checklist.of(reader, id);
        Map<PersonId, Slots> slots = presenter.slotsFor(List.of(task), reader, wording);
        TaskRow row = presenter.rows(List.of(task), slots, true, wording).get(0);
        Slots mine = requireNonNull(slots.get(reader.id()));
        ModelAndView page = new ModelAndView("tasks/task");
        Page<CommentRow> remarks = comments(reader, id, commentPaging, context);
        remarks.items().stream()
                .filter(comment -> comment.id().toString().equals(typed.edit()) && typed.rewritten() == null)
                .forEach(comment -> form.orElse("rewritten", comment.text()));
        plan.addTo(page, reader, task, form, context);
        return page.addObject(
                        "people",
                        open
                                ? presenter.pickerFor(
                                        task, "assigneeId", form, wording.text("task.unassigned"), context)
                                : null)
                .addObject("saved", TaskPageForm.valuesOf(task))
                .addObject("task", task)
                .addObject("row", row)
                .addObject("maySettle", maySettle(reader, task.reward()))
                .addObject("allowed", allowedOn(id, reader))
                .addObject(
                        "description",
                        mentionService
                                .render(List.of(task.description()), context.root())
                                .get(0))
                .addObject("place", task.waitingFor() == null ? 0 : queries.placeInQueue(id))
                .addObject("mine", mine)
                // A completed task has no assignee menu, so what is said of it stands at the top of the page.
                .addObject("form", open ? form : form.without("assigneeId"))
                .addObject("steps", steps)
                .addObject(
                        "stepsDone",
                        steps.stream().filter(ChecklistService.StepView::done).count())
                .addObject("files", files(reader, id, wording))
                .addObject("megabytes", DetailRules.FILE_MEGABYTES)
                .addObject("comments", remarks);
    }

    /** After a refusal it holds what was typed; otherwise what is saved. */
    private static Form formOf(TaskView task, TaskPageForm typed, PageContext context) {
        Form form = context.form(
                typed, DetailRules.STEP, DetailRules.COMMENT, TaskDetails.TITLE, TaskPlanningController.SUBTASK);
        if (typed.assigneeId() == null) {
            form.orElse(
                    "assigneeId",
                    task.holder().map(holder -> holder.id().toString()).orElse(""));
        }
        if (typed.was() == null) {
            TaskPageForm.valuesOf(task).forEach(form::orElse);
        }
        // What is said of a field whose form is not open stands at the top of the page.
        Stream.concat(TaskPageForm.valuesOf(task).keySet().stream(), Stream.of("blockerId", "helperId", "edit"))
                .filter(field -> !field.equals(typed.edit()))
                .forEach(form::without);
        return form;
    }

    private Set<String> allowedOn(long id, Actor reader) {
        return Arrays.stream(Safeguard.Intent.values())
                .filter(safeguards.allowing(reader, id))
                .map(Safeguard.Intent::name)
                .collect(Collectors.toSet());
    }

    private List<FileRow> files(Actor reader, long id, Wording wording) {
        return attachments.of(reader, id).stream()
                .map(file -> new FileRow(
                        file.id(),
                        file.name(),
                        wording.size(file.size()),
                        DetailRules.mayRemove(reader, file.author().id()),
                        ThumbnailService.mayHaveOne(file)))
                .toList();
    }

    private Page<CommentRow> comments(Actor reader, long id, Paging paging, PageContext context) {
        Page<CommentService.CommentView> page = comments.newestFirst(reader, id, paging);
        Iterator<String> html = mentionService
                .render(
                        page.items().stream()
                                .map(CommentService.CommentView::text)
                                .toList(),
                        context.root())
                .iterator();
        return page.map(comment -> new CommentRow(
                comment.id(),
                comment.author(),
                Avatar.of(comment.author().id(), comment.author().name()),
                comment.createdAt(),
                html.next(),
                DetailRules.mayRemove(reader, comment.author().id()),
                reader.is(comment.author().id()),
                comment.editedAt() != null,
                comment.text()));
    }

    private static boolean maySettle(Actor reader, TaskView.@Nullable Reward reward) {
        return reward != null && reward.held() && Escrow.maySettle(reader, reward.funderId());
    }
}
