package org.crewbook.notifications.web;

import java.util.UUID;
import org.crewbook.notifications.application.mailing.MailingQueries;
import org.crewbook.notifications.application.mailing.MailingView;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.markdown.SafeMarkdown;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/mailings")
@RequiresRole(Role.TREASURER)
class MailingController {

    private final MailingQueries queries;
    private final Outbox outbox;

    MailingController(MailingQueries queries, Outbox outbox) {
        this.queries = queries;
        this.outbox = outbox;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("notifications/mailings", "page", queries.list(actor, paging));
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, Paging paging) {
        MailingView mailing = queries.get(actor, id);
        return new ModelAndView("notifications/mailing", "mailing", mailing)
                .addObject("html", SafeMarkdown.of(mailing.text()).html())
                .addObject("hasServer", outbox.hasServer())
                .addObject("page", queries.recipientsOf(actor, id, paging));
    }
}
