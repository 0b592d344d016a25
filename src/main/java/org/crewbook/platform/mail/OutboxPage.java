package org.crewbook.platform.mail;

import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Outcome;
import org.crewbook.platform.pages.Visit;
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
@Needs(Role.ADMIN)
@ConditionalOnWebApplication
class OutboxPage {

    private final Outbox outbox;

    private final TestMailService testMail;

    OutboxPage(Outbox outbox, TestMailService testMail) {
        this.outbox = outbox;
        this.testMail = testMail;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("platform/outbox")
                .addObject("page", outbox.list(actor, paging))
                .addObject("hasServer", outbox.hasServer());
    }

    @PostMapping
    ModelAndView retry(Actor actor, Visit visit) {
        return visit.press(() -> visit.done("/outbox", "outbox.retrying", outbox.retryNow(actor)), "/outbox");
    }

    @PostMapping("/{id}/retry")
    ModelAndView retryOne(Actor actor, @PathVariable UUID id, Visit visit) {
        return visit.press(
                () -> {
                    outbox.retryNow(actor, id);
                    return visit.done("/outbox", "outbox.retrying", 1);
                },
                "/outbox");
    }

    /** The mail leaves only once it is committed, so the page that says how it went is a second request. */
    @PostMapping("/test")
    ModelAndView sendTest(Actor actor, Visit visit) {
        return visit.press(
                () -> new Outcome(
                        "/outbox/" + testMail.post(actor, visit.wording()).id(), "", ""),
                visit.back("/outbox"));
    }

    @GetMapping("/{id}")
    ModelAndView report(Actor actor, @PathVariable UUID id, Visit visit) {
        MailView mail = testMail.awaitAttempt(actor, id);
        if (mail.lastError() != null) {
            return visit.refuse(
                    "/outbox",
                    Violation.of("MAIL.NOT_SENT")
                            .with("email", mail.recipient())
                            .with("reason", mail.failureIn(visit.wording())));
        }
        return visit.redirect(visit.done(
                "/outbox",
                mail.status() == MailView.Status.SENT ? "outbox.test.accepted" : "outbox.test.waiting",
                mail.recipient()));
    }
}
