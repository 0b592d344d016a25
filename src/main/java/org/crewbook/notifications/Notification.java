package org.crewbook.notifications;

import org.crewbook.platform.language.Wording;
import org.crewbook.shared.PersonId;

/**
 * Something to tell a person.
 *
 * @param subject what it is about, such as a task's title
 * @param cause who brought it about; empty if nobody did
 * @param path the page to open
 */
public record Notification(PersonId recipient, NotificationKind kind, String subject, String cause, String path) {

    public String inWords(Wording wording) {
        return cause.isEmpty()
                ? wording.text("notification." + kind, subject)
                : wording.text("notification.by." + kind, subject, cause);
    }
}
