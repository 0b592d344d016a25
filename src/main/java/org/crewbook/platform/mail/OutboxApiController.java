package org.crewbook.platform.mail;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/outbox", produces = MediaType.APPLICATION_JSON_VALUE)
@RequiresRole(Role.ADMIN)
@Tag(name = "Notifications")
class OutboxApiController {

    record Retried(int retrying) {}

    private final Outbox outbox;

    private final TestMailService testMail;
    private final Wordings wordings;

    OutboxApiController(Outbox outbox, TestMailService testMail, Wordings wordings) {
        this.outbox = outbox;
        this.testMail = testMail;
        this.wordings = wordings;
    }

    @GetMapping
    @Operation(summary = "List the mail of the last 30 days, newest first")
    Page<MailView> listMail(Actor actor, Paging paging, HttpServletRequest request) {
        return outbox.list(actor, paging).map(mail -> shown(mail, request));
    }

    @PostMapping("/retry")
    @Operation(summary = "Try all failed mail again now")
    @Idempotent
    Retried retryMail(Actor actor) {
        return new Retried(outbox.retryNow(actor));
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a mail, and how it stands")
    MailView readMail(Actor actor, @PathVariable UUID id, HttpServletRequest request) {
        return shown(outbox.get(actor, id), request);
    }

    @PostMapping("/{id}/retry")
    @Operation(summary = "Try one failed mail again now, even a refused one")
    @Idempotent
    MailView retryOneMail(Actor actor, @PathVariable UUID id) {
        return outbox.retryNow(actor, id);
    }

    @PostMapping("/test")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Put a test mail to yourself at the front of the outbox")
    @Idempotent
    MailView sendTestMail(Actor actor, Locale language) {
        return testMail.post(actor, wordings.in(language));
    }

    private static MailView shown(MailView mail, HttpServletRequest request) {
        return SignedIn.mayOnlyRead(request) ? mail.withoutSecrets() : mail;
    }
}
