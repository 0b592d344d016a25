package org.crewbook.exchange.web;

import java.util.UUID;
import org.crewbook.exchange.application.ConversationService;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/conversations")
class ConversationController {

    private final ConversationService conversations;

    ConversationController(ConversationService conversations) {
        this.conversations = conversations;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("exchange/conversations", "page", conversations.list(actor, null, paging));
    }

    @GetMapping("/{id}")
    ModelAndView show(
            Actor actor, @PathVariable UUID id, OfferController.MessageForm form, Paging paging, PageContext context) {
        return new ModelAndView("exchange/conversation", "conversation", conversations.get(actor, id))
                .addObject("page", conversations.messages(actor, id, paging))
                .addObject("form", context.form(form, ConversationService.TEXT));
    }

    @PostMapping("/{id}")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect write(Actor actor, @PathVariable UUID id, OfferController.MessageForm form) {
        conversations.write(actor, id, form.text());
        return Redirect.to("/conversations/" + id).withNotice("conversation.sent");
    }
}
