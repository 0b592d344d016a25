package org.crewbook.platform.mail;

import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/outbox")
@RequiresRole(Role.ADMIN)
@ConditionalOnWebApplication
class OutboxController {

    private final Outbox outbox;

    private final TestMailService testMail;

    OutboxController(Outbox outbox, TestMailService testMail) {
        this.outbox = outbox;
        this.testMail = testMail;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging, PageContext context) {
        // Unsent mail shows its one-time links.
        context.requireRecentSignIn();
        return new ModelAndView("platform/outbox")
                .addObject("page", outbox.list(actor, paging))
                .addObject("hasServer", outbox.hasServer());
    }

    @PostMapping
    @Idempotent
    @OnRefusal(redirect = "/outbox")
    Redirect retry(Actor actor) {

        int mails = outbox.retryNow(actor);
        return Redirect.to("/outbox").withNotice("outbox.retrying", mails);
    }

    @PostMapping("/{id}/retry")
    @Idempotent
    @OnRefusal(redirect = "/outbox")
    Redirect retryOne(Actor actor, @PathVariable UUID id) {

        outbox.retryNow(actor, id);
        return Redirect.to("/outbox").withNotice("outbox.retrying", 1);
    }

    /** The mail leaves only once it is committed, so the page that says how it went is a second request. */
    @PostMapping("/test")
    @Idempotent
    @OnRefusal(redirect = "/outbox", back = true)
    Redirect sendTest(Actor actor, PageContext context) {

        MailView mail = testMail.post(actor, context.wording());
        return Redirect.to("/outbox/" + mail.id());
    }

    @GetMapping("/{id}")
    @OnRefusal(redirect = "/outbox")
    Redirect report(Actor actor, @PathVariable UUID id, PageContext context) {
        MailView mail = testMail.awaitAttempt(actor, id);
        if (mail.lastError() != null) {
            throw Violation.of("MAIL.NOT_SENT")
                    .with("email", mail.recipient())
                    .with("reason", mail.failureIn(context.wording()))
                    .refusal();
        }
        return Redirect.to("/outbox")
                .withNotice(
                        mail.status() == MailView.Status.SENT ? "outbox.test.accepted" : "outbox.test.waiting",
                        mail.recipient());
    }
}
