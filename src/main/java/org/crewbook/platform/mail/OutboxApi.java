package org.crewbook.platform.mail;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/outbox", produces = MediaType.APPLICATION_JSON_VALUE)
@Needs(Role.ADMIN)
@Tag(name = "Notifications")
class OutboxApi {

    record Retried(int retrying) {}

    private final Outbox outbox;

    OutboxApi(Outbox outbox) {
        this.outbox = outbox;
    }

    @GetMapping
    @Operation(summary = "List the mail of the last 30 days, newest first")
    Page<MailView> listMail(Actor actor, Paging paging) {
        return outbox.list(actor, paging);
    }

    @PostMapping("/retry")
    @Operation(summary = "Try all failed mail again now")
    Retried retryMail(Actor actor, Idempotency idempotency) {
        return idempotency.once(() -> new Retried(outbox.retryNow(actor)));
    }
}
