package org.crewbook.tasks.web.overview;

import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.NewTask;
import org.crewbook.tasks.application.SavedFilterService;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.web.TaskPresenter;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** The list and its filters, adding a task to it in one line, and saving it under a name. */
@Controller
@RequestMapping({TaskListAssembler.ALL, TaskListAssembler.OF_PROJECT})
class TaskListController {

    private final TaskListAssembler lists;
    private final TaskService tasks;
    private final SavedFilterService filters;
    private final SettingsService settings;

    TaskListController(
            TaskListAssembler lists, TaskService tasks, SavedFilterService filters, SettingsService settings) {
        this.lists = lists;
        this.tasks = tasks;
        this.filters = filters;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView show(
            Actor actor,
            TaskFilter filter,
            Paging paging,
            ListForm form,
            TaskListAssembler.Shown shown,
            PageContext context) {
        if (Fields.given(filter.holder()).isPresent()
                && Fields.given(filter.assignee()).isPresent()) {
            // Choosing an assignee leaves "My work": no task is both one person's and another's.
            return context.redirect(Redirect.to(context.here("holder")));
        }
        return lists.show(actor, filter, paging, form, shown, context);
    }

    /** The new task gets what the list is filtered by, so that it appears in it. */
    @PostMapping(params = "do=add")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect add(Actor actor, TaskFilter filter, ListForm form, PageContext context) {
        TaskView task = tasks.create(actor, NewTask.fitting(filter, form.title(), actor, settings.today()));
        String back = context.back(context.here("after")) + "#QuickTitle";
        return task.waitingFor() == null
                ? Redirect.to(back).withNotice("task.created", task.id())
                : TaskPresenter.placed(task, back);
    }

    @PostMapping(params = "do=save-filter")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect saveFilter(Actor actor, TaskFilter filter, ListForm form, PageContext context) {
        return Redirect.to(context.here("after"))
                .withNotice(
                        "filter.saved", filters.save(actor, form.name(), filter).name());
    }
}
