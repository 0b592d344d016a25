package org.crewbook.notifications.web;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.application.Inbox;
import org.crewbook.notifications.application.Preferences;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class NotificationPages {

    private static final String INBOX = "/notifications";
    private static final String SETTINGS = "/profile/notifications";

    /** Each field lists the kinds that are ticked. */
    record SettingsForm(@Nullable String inApp, @Nullable String byMail) {

        List<Preferences.Channels> choices() {
            return Arrays.stream(NotificationKind.values())
                    .map(kind -> new Preferences.Channels(
                            kind,
                            Visit.valuesOf(inApp).contains(kind.name()),
                            Visit.valuesOf(byMail).contains(kind.name())))
                    .toList();
        }
    }

    private final Inbox inbox;
    private final Preferences preferences;

    NotificationPages(Inbox inbox, Preferences preferences) {
        this.inbox = inbox;
        this.preferences = preferences;
    }

    @GetMapping(INBOX)
    ModelAndView list(Actor actor, Paging paging, Visit visit) {
        return new ModelAndView("notifications/inbox", "page", inbox.list(actor, visit.wording(), paging));
    }

    @PostMapping(INBOX)
    ModelAndView markAllRead(Actor actor) {
        inbox.markAllRead(actor);
        return Visit.redirectTo(INBOX);
    }

    @PostMapping(INBOX + "/{id}")
    ModelAndView open(Actor actor, @PathVariable UUID id, Visit visit) {
        return Visit.redirectTo(inbox.markRead(actor, id, visit.wording()).path());
    }

    @GetMapping(SETTINGS)
    ModelAndView settings(Actor actor) {
        return new ModelAndView("notifications/settings", "settings", preferences.of(actor));
    }

    @PostMapping(SETTINGS)
    ModelAndView choose(Actor actor, SettingsForm form, Visit visit) {
        preferences.choose(actor, form.choices());
        return visit.redirect(visit.done(SETTINGS, "settings.saved"));
    }
}
