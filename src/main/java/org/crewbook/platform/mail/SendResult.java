package org.crewbook.platform.mail;

import jakarta.mail.MessagingException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/**
 * What came of one attempt to send a mail. A failure is final only if it is about this mailbox or this message. Anything else
 * may be a wrong setting, and the mail waits for that to be put right.
 *
 * @param error the server's own words
 */
record SendResult(MailView.Status status, @Nullable String error) {

    static final SendResult SENT = new SendResult(MailView.Status.SENT, null);
    static final SendResult NEEDS_SMTPUTF8 =
            refused("The mail server does not offer SMTPUTF8, which an address with such letters needs.");

    private static final int PERMANENT_FAILURE = 500;
    private static final Pattern ENHANCED_CODE =
            Pattern.compile("(?<![\\d.])[245]\\.\\d{1,3}\\.\\d{1,3}(?![\\d]|\\.\\d)");
    /** From RFC 3463 and RFC 7505. 5.1.7 and 5.1.8 are about the sender, and a full mailbox (5.2.2) can be emptied. */
    private static final Set<String> ABOUT_THE_MAILBOX = Set.of("5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10", "5.2.1");

    private static final Set<Integer> MAILBOX_REPLIES = Set.of(550, 551, 553);
    /** Servers without enhanced codes answer 550 to a wrong setting too, and only their words tell. */
    private static final Pattern ABOUT_US = Pattern.compile(
            "(?i)relay|auth|sender|log ?in|rcpthosts|denied|not permitted|policy|blocked|listed|helo|tls|quota|limit");

    static SendResult refused(String reason) {
        return new SendResult(MailView.Status.REFUSED, reason);
    }

    static SendResult of(MessagingException failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String reply = (cause instanceof MessagingException && cause.getMessage() != null
                        ? cause.getMessage()
                        : cause.toString())
                .strip();
        boolean isFinal = cause instanceof SMTPAddressFailedException recipient
                ? refusesTheMailbox(recipient.getReturnCode(), reply)
                : failure instanceof SMTPSendFailedException message
                        && message.getReturnCode() >= PERMANENT_FAILURE
                        && !message.getCommand().startsWith("MAIL");
        return new SendResult(isFinal ? MailView.Status.REFUSED : MailView.Status.WAITING, reply);
    }

    private static boolean refusesTheMailbox(int code, String reply) {
        Matcher enhanced = ENHANCED_CODE.matcher(reply);
        if (enhanced.find()) {
            return code >= PERMANENT_FAILURE && ABOUT_THE_MAILBOX.contains(enhanced.group());
        }
        return MAILBOX_REPLIES.contains(code)
                && !ABOUT_US.matcher(reply.replaceAll("\\S+@\\S+", "")).find();
    }
}
