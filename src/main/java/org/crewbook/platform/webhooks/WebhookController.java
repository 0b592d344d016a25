package org.crewbook.platform.webhooks;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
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
@RequestMapping(WebhookController.PATH)
@RequiresRole(Role.ADMIN)
class WebhookController {
    static final String PATH = "/settings/webhooks";

    record HookForm(@Nullable String url, @Nullable String topics) {}

    private final WebhookService hooks;
    private final WebhookDeliveryService deliveries;

    WebhookController(WebhookService hooks, WebhookDeliveryService deliveries) {
        this.hooks = hooks;
        this.deliveries = deliveries;
    }

    @GetMapping
    ModelAndView list(Actor actor, HookForm form, PageContext context) {
        return new ModelAndView("platform/webhooks")
                .addObject("hooks", hooks.list(actor))
                .addObject("topics", Topic.values())
                .addObject("form", context.form(form, WebhookDestinations.URL).without("topics"));
    }

    @PostMapping
    @OnRefusal(show = "list")
    Redirect add(Actor actor, HookForm form, PageContext context) {

        context.requireRecentSignIn();
        WebhookService.Hook hook = hooks.prepare(actor, form.url(), Form.valuesOf(form.topics()));
        return context.once(() -> {
            String secret = requireNonNull(hooks.add(actor, hook).secret());
            return Redirect.to(PATH).withNotice("webhook.added").withSecret(secret);
        });
    }

    @GetMapping("/{id}")
    ModelAndView log(Actor actor, @PathVariable UUID id, Paging paging) {
        return new ModelAndView("platform/webhook")
                .addObject("hook", hooks.get(actor, id))
                .addObject("page", deliveries.of(actor, id, paging));
    }

    @PostMapping("/{id}/retry")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect retry(Actor actor, @PathVariable UUID id) {

        int waiting = deliveries.retry(actor, id);
        return Redirect.to(PATH + "/" + id).withNotice("webhook.retrying", waiting);
    }

    @PostMapping("/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect remove(Actor actor, @PathVariable UUID id) {

        hooks.remove(actor, id);
        return Redirect.to(PATH).withNotice("webhook.removed");
    }
}
