package org.crewbook.notifications.web;

import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.application.Inbox;
import org.crewbook.notifications.application.Preferences;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.Redirect;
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
    record SettingsForm(
            @Merged(asSet = true) @Nullable String inApp,
            @Merged(asSet = true) @Nullable String byMail) {

        static SettingsForm of(List<Preferences.Channels> saved) {
            return new SettingsForm(
                    ticked(saved, Preferences.Channels::inApp), ticked(saved, Preferences.Channels::byMail));
        }

        Preferences.Channels choiceFor(NotificationKind kind) {
            return new Preferences.Channels(
                    kind,
                    Form.valuesOf(inApp).contains(kind.name()),
                    Form.valuesOf(byMail).contains(kind.name()));
        }

        private static String ticked(List<Preferences.Channels> saved, Predicate<Preferences.Channels> channel) {
            return saved.stream()
                    .filter(channel)
                    .map(setting -> setting.kind().name())
                    .collect(Collectors.joining(","));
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
    Redirect markAllRead(Actor actor) {
        inbox.markAllRead(actor);
        return Redirect.to(INBOX);
    }

    @PostMapping(INBOX + "/{id}")
    Redirect open(Actor actor, @PathVariable UUID id, Visit visit) {

        return Redirect.to(inbox.markRead(actor, id, visit.wording()).path());
    }

    @GetMapping(SETTINGS)
    ModelAndView settings(Actor actor, Visit visit) {
        List<Preferences.Channels> settings = offeredTo(actor);
        SettingsForm saved = SettingsForm.of(settings);
        return new ModelAndView("notifications/settings")
                .addObject("form", visit.editForm(saved))
                .addObject(
                        "subjects",
                        settings.stream()
                                .map(Preferences.Channels::kind)
                                .collect(Collectors.groupingBy(
                                        NotificationKind::subject, TreeMap::new, Collectors.toList())));
    }

    @PostMapping(SETTINGS)
    Redirect choose(Actor actor, SettingsForm form, Visit visit) {
        List<Preferences.Channels> settings = offeredTo(actor);
        SettingsForm merged = visit.merge(SettingsForm.class, form, () -> SettingsForm.of(settings));
        preferences.choose(
                actor,
                settings.stream()
                        .map(setting -> merged.choiceFor(setting.kind()))
                        .toList());
        return Redirect.to(SETTINGS).withNotice("settings.saved");
    }

    private List<Preferences.Channels> offeredTo(Actor actor) {
        return preferences.of(actor).stream()
                .filter(setting -> setting.kind().concerns(actor.role()))
                .toList();
    }
}
