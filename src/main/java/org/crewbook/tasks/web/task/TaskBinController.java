package org.crewbook.tasks.web.task;

import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.TaskBinService;
import org.crewbook.tasks.application.TaskSafeguards;
import org.crewbook.tasks.application.query.BinQueries;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskScope;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Deleting a task, the bin, and taking tasks out of it. */
@Controller
class TaskBinController {

    private final TaskBinService bin;
    private final BinQueries binned;
    private final TaskQueries queries;
    private final TaskSafeguards safeguards;

    TaskBinController(TaskBinService bin, BinQueries binned, TaskQueries queries, TaskSafeguards safeguards) {
        this.bin = bin;
        this.binned = binned;
        this.queries = queries;
        this.safeguards = safeguards;
    }

    @GetMapping("/tasks/{id}/delete")
    ModelAndView confirmDeletion(Actor actor, @PathVariable long id) {
        TaskView task = queries.get(TaskScope.of(actor), id);
        safeguards.requireMayDelete(actor, id);
        return new ModelAndView("tasks/delete", "task", task);
    }

    @PostMapping("/tasks/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = "/tasks/{id}")
    Redirect delete(Actor actor, @PathVariable long id) {
        UUID project = queries.get(TaskScope.of(actor), id).projectId();
        bin.delete(actor, id);
        return Redirect.to(project == null ? "/tasks" : "/projects/" + project)
                .withNotice("task.deleted", id)
                .withUndo("/bin?ids=" + id);
    }

    @GetMapping("/bin")
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("tasks/bin", "page", binned.list(TaskScope.of(actor), paging));
    }

    @PostMapping("/bin")
    @Idempotent
    @OnRefusal(redirect = "/bin", back = true)
    Redirect restore(Actor actor, @RequestParam @Nullable String ids, PageContext context) {
        List<Long> chosen =
                Form.valuesOf(ids).stream().map(id -> Fields.number("ids", id)).toList();
        Redirect back = Redirect.to(context.back("/bin"));
        if (chosen.size() != 1) {
            return back.withNotice("bin.restoredMany", bin.restoreAll(actor, chosen));
        }
        TaskView task = bin.restore(actor, chosen.get(0));
        Redirect restored = back.withNotice("bin.restored", task.id());
        return task.waitingFor() == null
                ? restored
                : restored.withNotice(
                        "task.queued", task.id(), task.holder().orElseThrow().label());
    }
}
