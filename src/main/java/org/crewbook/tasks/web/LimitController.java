package org.crewbook.tasks.web;

import java.util.Optional;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.application.WorkloadService;
import org.crewbook.tasks.domain.Limit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** An admin sets the usual limit, and one person's own. */
@Controller
@RequiresRole(Role.ADMIN)
class LimitController {

    record LimitForm(@Nullable String limit) {

        Optional<Limit> read() {
            return Fields.given(limit).map(typed -> Limit.typed(Fields.number("limit", typed)));
        }
    }

    private final WorkloadService workloads;
    private final Loads loads;

    LimitController(WorkloadService workloads, Loads loads) {
        this.workloads = workloads;
        this.loads = loads;
    }

    @GetMapping("/settings/limit")
    ModelAndView usual(PageContext context) {
        return new ModelAndView("tasks/usual-limit", "form", context.editForm(usualForm()));
    }

    @PostMapping("/settings/limit")
    @Idempotent
    @OnRefusal(show = "usual")
    Redirect changeUsual(Actor actor, LimitForm form, PageContext context) {
        LimitForm merged = context.merge(LimitForm.class, form, this::usualForm);
        workloads.changeUsualLimit(actor, merged.read().orElseThrow(() -> Fields.missing("limit")));
        return Redirect.to("/settings/limit").withNotice("settings.saved");
    }

    @GetMapping("/people/{id}/limit")
    ModelAndView own(@PathVariable PersonId id, PageContext context) {
        return new ModelAndView("tasks/own-limit")
                .addObject("form", context.editForm(ownForm(id)))
                .addObject("person", loads.of(id).person())
                .addObject("usual", workloads.usualLimit());
    }

    @PostMapping("/people/{id}/limit")
    @Idempotent
    @OnRefusal(show = "own")
    Redirect changeOwn(Actor actor, @PathVariable PersonId id, LimitForm form, PageContext context) {

        LimitForm merged = context.merge(LimitForm.class, form, () -> ownForm(id));
        Load load = workloads.limit(actor, id, merged.read());
        return Redirect.to("/people/" + id)
                .withNotice("limit.saved", load.person().label(), load.limit());
    }

    private LimitForm usualForm() {
        return new LimitForm(Integer.toString(workloads.usualLimit()));
    }

    private LimitForm ownForm(PersonId id) {
        Load load = loads.of(id);
        return new LimitForm(load.ownLimit() ? Integer.toString(load.limit()) : "");
    }
}
