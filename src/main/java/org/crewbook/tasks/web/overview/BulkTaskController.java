package org.crewbook.tasks.web.overview;

import java.util.List;
import java.util.stream.Collectors;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.BulkTaskService;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskScope;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Doing one thing to the tasks that are ticked on a list. */
@Controller
class BulkTaskController {

    private final TaskListAssembler lists;
    private final BulkTaskService bulk;
    private final TaskQueries queries;

    BulkTaskController(TaskListAssembler lists, BulkTaskService bulk, TaskQueries queries) {
        this.lists = lists;
        this.bulk = bulk;
        this.queries = queries;
    }

    @PostMapping({TaskListAssembler.ALL, TaskListAssembler.OF_PROJECT})
    @OnRefusal(show = "selection")
    ModelAndView apply(
            Actor actor,
            ListForm form,
            @RequestParam @Nullable String action,
            @RequestParam @Nullable String confirmed,
            PageContext context) {
        BulkTaskService.Order order = form.orderTo(action);
        List<Long> ids = order.ids().stream().limit(BulkTaskService.MOST_TASKS).toList();
        if (order.action() == BulkTaskService.Action.COMPLETE) {
            queries.among(TaskScope.of(actor), ids).forEach(TaskView::requireNoDoerNeeded);
        }
        boolean deletes = order.action() == BulkTaskService.Action.DELETE;
        if (deletes && confirmed == null && !ids.isEmpty()) {
            return new ModelAndView("tasks/bulk-delete")
                    .addObject("tasks", queries.among(TaskScope.of(actor), ids))
                    .addObject("form", context.form(form));
        }
        return context.redirect(context.once(() -> {
            int changed = bulk.apply(actor, order);
            Redirect done = Redirect.to(context.here("select")).withNotice("bulk.done." + order.action(), changed);
            return deletes
                    ? done.withUndo(
                            "/bin?ids=" + ids.stream().map(String::valueOf).collect(Collectors.joining(",")))
                    : done;
        }));
    }

    ModelAndView selection(Actor actor, TaskFilter filter, Paging paging, ListForm form, PageContext context) {
        return lists.show(actor, filter, paging, form, new TaskListAssembler.Shown(null, "on"), context);
    }
}
