package org.crewbook.notifications.application.mailing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * A mailing, and how far it has come.
 *
 * @param recipients how many are written to
 * @param withoutAddress how many cannot be, as they have no address or are deactivated
 * @param sent how many of their mails the mail server has accepted
 */
@Schema(name = "Mailing")
public record MailingView(
        UUID id,
        String subject,
        String text,
        Kind audience,
        @Nullable String groupName,
        PersonName author,
        Instant createdAt,
        long recipients,
        long withoutAddress,
        long unsubscribed,
        long sent) {

    /** Whom it was for. One to those who owe is a request to pay, and any other is news. */
    public enum Kind {
        EVERYONE,
        GROUP,
        CHOSEN,
        OWING
    }
}
