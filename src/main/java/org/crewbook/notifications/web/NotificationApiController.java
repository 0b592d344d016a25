package org.crewbook.notifications.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.application.InboxService;
import org.crewbook.notifications.application.NotificationPreferenceService;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Notifications")
class NotificationApiController {

    record MarkedRead(int marked) {}

    record ChannelChoice(@Nullable Boolean inApp, @Nullable Boolean byMail) {}

    private final InboxService inbox;
    private final NotificationPreferenceService preferences;
    private final Wordings wordings;

    NotificationApiController(InboxService inbox, NotificationPreferenceService preferences, Wordings wordings) {
        this.inbox = inbox;
        this.preferences = preferences;
        this.wordings = wordings;
    }

    @GetMapping("/notifications")
    @Operation(summary = "List your notifications, newest first")
    Page<InboxService.Item> listNotifications(Actor actor, Paging paging, Locale language) {
        return inbox.list(actor, wordings.in(language), paging);
    }

    @PostMapping("/notifications/{id}/read")
    @Operation(summary = "Mark a notification as read")
    @Idempotent
    InboxService.Item markNotificationRead(Actor actor, @PathVariable UUID id, Locale language) {
        return inbox.markRead(actor, id, wordings.in(language));
    }

    @PostMapping("/notifications/read")
    @Operation(summary = "Mark all your notifications as read")
    @Idempotent
    MarkedRead markAllNotificationsRead(Actor actor) {
        return new MarkedRead(inbox.markAllRead(actor));
    }

    @GetMapping("/me/notifications")
    @Operation(summary = "List which kinds of notification you get")
    Page<NotificationPreferenceService.Channels> listNotificationSettings(Actor actor, Paging paging) {
        return Page.of(preferences.of(actor), paging);
    }

    @PutMapping("/me/notifications/{kind}")
    @Operation(summary = "Turn a kind of notification on or off; a warning stays on")
    NotificationPreferenceService.Channels chooseNotifications(
            Actor actor, @PathVariable NotificationKind kind, @RequestBody ChannelChoice body) {
        NotificationPreferenceService.Channels choice = new NotificationPreferenceService.Channels(
                kind, Fields.required("inApp", body.inApp()), Fields.required("byMail", body.byMail()));
        preferences.choose(actor, List.of(choice));
        return choice;
    }
}
