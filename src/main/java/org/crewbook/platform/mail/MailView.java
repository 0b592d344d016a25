package org.crewbook.platform.mail;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A mail in the outbox. */
@Schema(name = "Mail")
public record MailView(
        UUID id,
        String recipient,
        String subject,
        String text,
        Status status,
        int attempts,
        @Nullable String lastError,
        Instant createdAt) {

    /** Whether it has gone. */
    public enum Status {
        WAITING,
        SENT,
        /** The mail server turned the address down for good. */
        REFUSED
    }
}
