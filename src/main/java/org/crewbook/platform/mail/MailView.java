package org.crewbook.platform.mail;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.crewbook.platform.language.Wording;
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

    /** The end of a one-time link. */
    private static final Pattern SECRET = Pattern.compile("/[\\w-]{43}(?![\\w-])");

    /** Whether it has gone. */
    public enum Status {
        WAITING,
        SENT,
        /** The mailbox or the message was turned down. Only an admin has it tried again. */
        REFUSED
    }

    static String withoutSecrets(String text) {
        return SECRET.matcher(text).replaceAll("/…");
    }

    MailView withoutSecrets() {
        return new MailView(id, recipient, subject, withoutSecrets(text), status, attempts, lastError, createdAt);
    }

    /** Why the last attempt failed: in the server's words, or in the reader's language where they are our own. */
    public String failureIn(Wording wording) {
        return Objects.equals(lastError, SendResult.NEEDS_SMTPUTF8.error())
                ? wording.text("outbox.needsSmtpUtf8")
                : requireNonNullElse(lastError, "");
    }
}
