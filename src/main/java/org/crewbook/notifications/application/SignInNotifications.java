package org.crewbook.notifications.application;

import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.JoinRequested;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.SignInChanged;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Tells people about their own sign-in, and admins about requests to join. */
@Component
class SignInNotifications {

    private final Notifier notifier;
    private final PeopleDirectory people;
    private final SettingsService settings;

    SignInNotifications(Notifier notifier, PeopleDirectory people, SettingsService settings) {
        this.notifier = notifier;
        this.people = people;
        this.settings = settings;
    }

    @EventListener
    void on(SignInChanged change) {
        Actor by = change.by();
        if (by != null && by.is(change.person())) {
            return;
        }
        switch (change.what()) {
            case ADDRESS_CHANGED -> tell(change, NotificationKind.ADDRESS_CHANGED, "/profile");
            case PASSWORD_SET -> tell(change, NotificationKind.PASSWORD_SET, "/profile/password");
            case TWO_STEP_RESET -> tell(change, NotificationKind.TWO_STEP_RESET, "/profile/two-step");
            case PASSKEY_ADDED -> tell(change, NotificationKind.PASSKEY_ADDED, "/profile/passkeys");
            case PASSKEY_REMOVED -> tell(change, NotificationKind.PASSKEY_REMOVED, "/profile/passkeys");
            case RECOVERY_CODES_LOW -> tell(change, NotificationKind.RECOVERY_CODES_LOW, "/profile/two-step");
        }
    }

    @EventListener(JoinRequested.class)
    void onJoinRequested() {
        String organisation = settings.current().name();
        people.admins()
                .forEach(admin -> notifier.tell(new Notification(
                        admin, NotificationKind.JOIN_REQUEST, organisation, "", "/settings/membership")));
    }

    private void tell(SignInChanged change, NotificationKind kind, String path) {
        Actor by = change.by();
        notifier.tell(
                new Notification(change.person(), kind, settings.current().name(), by == null ? "" : by.name(), path));
    }
}
