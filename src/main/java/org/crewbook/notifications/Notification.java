package org.crewbook.notifications;

import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a person.
 *
 * @param subject what it is about, such as a task's title
 * @param cause who brought it about; empty if nobody did
 * @param path the page to open
 * @param occurrences how many times one action did this to them; the subject is that of the first
 */
public record Notification(
        PersonId recipient,
        NotificationKind kind,
        String subject,
        String cause,
        String path,
        @Nullable Money amount,
        int occurrences) {

    public Notification(PersonId recipient, NotificationKind kind, String subject, String cause, String path) {
        this(recipient, kind, subject, cause, path, null, 1);
    }

    public Notification of(Money money) {
        return new Notification(recipient, kind, subject, cause, path, money, occurrences);
    }

    public Notification times(int count, String listPath) {
        return new Notification(recipient, kind, subject, cause, listPath, amount, count);
    }

    public String inWords(Wording wording) {
        String text = wording.text(
                (cause.isEmpty() ? "notification." : "notification.by.") + kind,
                subject,
                cause,
                amount == null ? "" : amount);
        return occurrences > 1 ? wording.text("notification.andMore", text, occurrences - 1) : text;
    }
}
