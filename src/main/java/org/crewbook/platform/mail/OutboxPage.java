package org.crewbook.platform.mail;

import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/outbox")
@Needs(Role.ADMIN)
@ConditionalOnWebApplication
class OutboxPage {

    private final Outbox outbox;

    OutboxPage(Outbox outbox) {
        this.outbox = outbox;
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
}
