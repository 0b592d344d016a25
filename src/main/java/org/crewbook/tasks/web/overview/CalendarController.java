package org.crewbook.tasks.web.overview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.crewbook.people.FeedLinks;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.query.DueCalendar;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class CalendarController {

    private static final String PATH = "/profile/calendar";

    private final DueCalendar calendar;
    private final FeedLinks links;

    CalendarController(DueCalendar calendar, FeedLinks links) {
        this.calendar = calendar;
        this.links = links;
    }

    @GetMapping(PATH)
    ModelAndView show(Actor actor) {
        return new ModelAndView("tasks/calendar", "exists", links.existsFor(actor));
    }

    @PostMapping(PATH)
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect renew(Actor actor, PageContext context) {
        context.requireRecentSignIn();

        String link = calendar.renewLink(actor);
        return Redirect.to(PATH).withNotice("calendar.made").withSecret(link);
    }

    @PostMapping(path = PATH, params = "do=revoke")
    Redirect revoke(Actor actor) {
        links.revoke(actor);
        return Redirect.to(PATH).withNotice("calendar.revoked");
    }

    @GetMapping("/calendar/{secret}.ics")
    ResponseEntity<String> feed(@PathVariable String secret) throws IOException {
        return ResponseEntity.ok()
                .contentType(new MediaType("text", "calendar", UTF_8))
                .body(calendar.behind(secret));
    }
}
