package org.crewbook.notifications.web;

import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.application.InboxService;
import org.crewbook.notifications.application.NotificationPreferenceService;
import org.crewbook.notifications.application.mailing.NewsSubscriptions;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SectionService;
import org.crewbook.platform.settings.Sections;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class NotificationController {

    private static final String INBOX = "/notifications";
    private static final String SETTINGS = "/profile/notifications";

    /** Each field lists the kinds that are ticked. */
    record SettingsForm(
            @Merged(asSet = true) @Nullable String inApp,
            @Merged(asSet = true) @Nullable String byMail) {

        static SettingsForm of(List<NotificationPreferenceService.Channels> saved) {
            return new SettingsForm(
                    ticked(saved, NotificationPreferenceService.Channels::inApp),
                    ticked(saved, NotificationPreferenceService.Channels::byMail));
        }

        NotificationPreferenceService.Channels choiceFor(NotificationKind kind) {
            return new NotificationPreferenceService.Channels(
                    kind,
                    Form.valuesOf(inApp).contains(kind.name()),
                    Form.valuesOf(byMail).contains(kind.name()));
        }

        private static String ticked(
                List<NotificationPreferenceService.Channels> saved,
                Predicate<NotificationPreferenceService.Channels> channel) {
            return saved.stream()
                    .filter(channel)
                    .map(setting -> setting.kind().name())
                    .collect(Collectors.joining(","));
        }
    }

    private final InboxService inbox;
    private final NotificationPreferenceService preferences;

    private final SectionService sections;
    private final NewsSubscriptions news;

    NotificationController(
            InboxService inbox,
            NotificationPreferenceService preferences,
            SectionService sections,
            NewsSubscriptions news) {
        this.sections = sections;
        this.news = news;
        this.inbox = inbox;
        this.preferences = preferences;
    }

    @GetMapping(INBOX)
    ModelAndView list(Actor actor, Paging paging, PageContext context) {
        return new ModelAndView("notifications/inbox", "page", inbox.list(actor, context.wording(), paging));
    }

    @PostMapping(INBOX)
    Redirect markAllRead(Actor actor) {
        inbox.markAllRead(actor);
        return Redirect.to(INBOX);
    }

    @PostMapping(INBOX + "/{id}")
    Redirect open(Actor actor, @PathVariable UUID id, PageContext context) {

        return Redirect.to(inbox.markRead(actor, id, context.wording()).path());
    }

    @GetMapping(SETTINGS)
    ModelAndView settings(Actor actor, PageContext context) {
        List<NotificationPreferenceService.Channels> settings = offeredTo(actor);
        SettingsForm saved = SettingsForm.of(settings);
        return new ModelAndView("notifications/settings")
                .addObject("form", context.editForm(saved))
                .addObject("getsNews", news.isSubscribed(actor.id()))
                .addObject(
                        "subjects",
                        settings.stream()
                                .map(NotificationPreferenceService.Channels::kind)
                                .collect(Collectors.groupingBy(
                                        NotificationKind::subject, TreeMap::new, Collectors.toList())));
    }

    @PostMapping(SETTINGS)
    Redirect choose(Actor actor, SettingsForm form, PageContext context) {
        List<NotificationPreferenceService.Channels> settings = offeredTo(actor);
        SettingsForm merged = context.merge(SettingsForm.class, form, () -> SettingsForm.of(settings));
        preferences.choose(
                actor,
                settings.stream()
                        .map(setting -> merged.choiceFor(setting.kind()))
                        .toList());
        return Redirect.to(SETTINGS).withNotice("settings.saved");
    }

    @PostMapping(SETTINGS + "/news")
    Redirect chooseNews(Actor actor, @RequestParam(defaultValue = "true") boolean subscribed) {
        news.choose(actor.id(), subscribed);
        return Redirect.to(SETTINGS).withNotice(subscribed ? "news.subscribed" : "news.unsubscribed");
    }

    private List<NotificationPreferenceService.Channels> offeredTo(Actor actor) {
        Sections shown = sections.current();
        return preferences.of(actor).stream()
                .filter(setting ->
                        setting.kind().concerns(actor.role()) && setting.kind().belongsTo(shown))
                .toList();
    }
}
