package org.crewbook.platform.webhooks;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/webhooks", produces = MediaType.APPLICATION_JSON_VALUE)
@RequiresRole(Role.ADMIN)
@Tag(name = "Webhooks")
class WebhookApiController {
    record HookToAdd(@Nullable String url, @Nullable List<String> topics) {}

    record DeliveriesRetried(int retrying) {}

    private final WebhookService hooks;
    private final WebhookDeliveryService deliveries;

    WebhookApiController(WebhookService hooks, WebhookDeliveryService deliveries) {
        this.hooks = hooks;
        this.deliveries = deliveries;
    }

    @GetMapping
    @Operation(summary = "List the webhooks")
    Page<WebhookService.Hook> listWebhooks(Actor actor, Paging paging) {
        return Page.of(hooks.list(actor), paging);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a webhook for any of TASK, TRANSFER and ORDER; its secret is shown only this once")
    WebhookService.Hook addWebhook(Actor actor, @RequestBody HookToAdd body, Idempotency idempotency) {
        WebhookService.Hook hook = hooks.prepare(actor, body.url(), Fields.required("topics", body.topics()));
        return idempotency.once(() -> hooks.add(actor, hook));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a webhook, with its log")
    void removeWebhook(Actor actor, @PathVariable UUID id) {
        hooks.remove(actor, id);
    }

    @GetMapping("/{id}/deliveries")
    @Operation(summary = "List a webhook's deliveries, newest first")
    Page<WebhookDeliveryService.Logged> listDeliveries(Actor actor, @PathVariable UUID id, Paging paging) {
        return deliveries.of(actor, id, paging);
    }

    @PostMapping("/{id}/retry")
    @Operation(summary = "Try every delivery that has failed again now")
    @Idempotent
    DeliveriesRetried retryDeliveries(Actor actor, @PathVariable UUID id) {
        return new DeliveriesRetried(deliveries.retry(actor, id));
    }
}
