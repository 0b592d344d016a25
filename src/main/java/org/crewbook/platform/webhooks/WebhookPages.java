package org.crewbook.platform.webhooks;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(WebhookPages.PATH)
@Needs(Role.ADMIN)
class WebhookPages {
    static final String PATH = "/settings/webhooks";

    record HookForm(@Nullable String url, @Nullable String topics) {}

    private final Webhooks hooks;
    private final Deliveries deliveries;

    WebhookPages(Webhooks hooks, Deliveries deliveries) {
        this.hooks = hooks;
        this.deliveries = deliveries;
    }

    @GetMapping
    ModelAndView list(Actor actor, HookForm form, Visit visit) {
        return new ModelAndView("platform/webhooks")
                .addObject("hooks", hooks.list(actor))
                .addObject("topics", Topic.values())
                .addObject("form", visit.form(form, Destinations.URL).without("topics"));
    }

    @PostMapping
    ModelAndView add(Actor actor, HookForm form, Visit visit) {
        return visit.attempt(
                () -> {
                    Webhooks.Hook hook = hooks.prepare(actor, form.url(), Visit.valuesOf(form.topics()));
                    return visit.redirect(visit.once(() -> visit.done(PATH, "webhook.added")
                            .showing(requireNonNull(hooks.add(actor, hook).secret()))));
                },
                () -> list(actor, form, visit));
    }

    @GetMapping("/{id}")
    ModelAndView log(Actor actor, @PathVariable UUID id, Paging paging) {
        return new ModelAndView("platform/webhook")
                .addObject("hook", hooks.get(actor, id))
                .addObject("page", deliveries.of(actor, id, paging));
    }

    @PostMapping("/{id}/retry")
    ModelAndView retry(Actor actor, @PathVariable UUID id, Visit visit) {
        return visit.press(() -> visit.done(PATH + "/" + id, "webhook.retrying", deliveries.retry(actor, id)), PATH);
    }

    @PostMapping("/{id}/delete")
    ModelAndView remove(Actor actor, @PathVariable UUID id, Visit visit) {
        return visit.press(
                () -> {
                    hooks.remove(actor, id);
                    return visit.done(PATH, "webhook.removed");
                },
                PATH);
    }
}
