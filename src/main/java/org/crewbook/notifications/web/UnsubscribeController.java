package org.crewbook.notifications.web;

import java.util.UUID;
import org.crewbook.notifications.application.mailing.NewsSubscriptions;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/**
 * The link under each piece of news. Opening it changes nothing, as mail scanners do that. A post unsubscribes, with no cookie
 * and no redirect, as RFC 8058 requires.
 */
@Controller
@RequestMapping("/unsubscribe/{link}")
class UnsubscribeController {

    private final NewsSubscriptions news;

    UnsubscribeController(NewsSubscriptions news) {
        this.news = news;
    }

    @GetMapping
    ModelAndView show(@PathVariable UUID link) {
        return new ModelAndView("notifications/unsubscribe", "getsNews", news.isSubscribed(news.holderOf(link)));
    }

    @PostMapping
    ModelAndView choose(@PathVariable UUID link, @RequestParam(defaultValue = "false") boolean subscribed) {
        news.choose(news.holderOf(link), subscribed);
        return show(link);
    }
}
