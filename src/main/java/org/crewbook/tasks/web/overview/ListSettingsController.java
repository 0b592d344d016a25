package org.crewbook.tasks.web.overview;

import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.SavedFilterService;
import org.crewbook.tasks.application.detail.LabelService;
import org.crewbook.tasks.application.query.LabelQueries;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.Colour;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** What lists are made of: the colours of labels, and the reader's saved filters. */
@Controller
class ListSettingsController {

    private final LabelQueries labels;
    private final LabelService colours;
    private final SavedFilterService filters;

    ListSettingsController(LabelQueries labels, LabelService colours, SavedFilterService filters) {
        this.labels = labels;
        this.colours = colours;
        this.filters = filters;
    }

    @GetMapping("/labels")
    ModelAndView labels(Actor actor, Paging paging) {
        return new ModelAndView("tasks/labels", "page", Page.of(labels.all(TaskScope.of(actor)), paging))
                .addObject("colours", Colour.values());
    }

    @PostMapping("/labels")
    @Idempotent
    @OnRefusal(redirect = "/labels", back = true)
    Redirect colour(
            Actor actor,
            @RequestParam @Nullable String name,
            @RequestParam @Nullable String colour,
            PageContext context) {
        LabelQueries.LabelView label = colours.colour(actor, name, Fields.choice("colour", colour, Colour.class));
        return Redirect.to(context.back("/labels")).withNotice("label.coloured", label.name());
    }

    @PostMapping("/filters/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = "/tasks")
    Redirect deleteFilter(Actor actor, @PathVariable UUID id, PageContext context) {
        filters.delete(actor, id);
        return Redirect.to(context.back("/tasks")).withNotice("detail.removed");
    }
}
