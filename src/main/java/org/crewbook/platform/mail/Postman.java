package org.crewbook.platform.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.crewbook.platform.settings.Settings;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Carries the outbox to the SMTP server, outside any transaction. A crash between sending a mail and recording that
 * sends it again, under the same Message-ID.
 */
@Component
@ConditionalOnWebApplication
class Postman {

    private static final int PERMANENT_FAILURE = 500;

    private final MailBag bag;
    private final Optional<JavaMailSender> server;
    private final Settings settings;
    private final String from;

    Postman(
            MailBag bag,
            Optional<JavaMailSender> server,
            Settings settings,
            @Value("${crewbook.mail.from:${spring.mail.username:}}") String from) {
        this.bag = bag;
        this.server = server;
        this.settings = settings;
        this.from = from.contains("@") ? from : "crewbook@localhost";
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void makeRound() {
        if (server.isEmpty()) {
            return;
        }
        for (MailBag.Item item : bag.due()) {
            if (bag.take(item) && !deliver(server.get(), item)) {
                // The server is in trouble, so the rest can wait for the next round.
                return;
            }
        }
    }

    private boolean deliver(JavaMailSender smtp, MailBag.Item item) {
        try {
            smtp.send(messageOf(smtp, item));
            bag.settle(item, MailView.Status.SENT, null);
            return true;
        } catch (MailException | MessagingException | UnsupportedEncodingException failure) {
            Throwable cause = rootOf(failure);
            boolean forGood = cause instanceof AddressException
                    || (cause instanceof SMTPAddressFailedException address
                            && address.getReturnCode() >= PERMANENT_FAILURE);
            bag.settle(
                    item,
                    forGood ? MailView.Status.REFUSED : MailView.Status.WAITING,
                    requireNonNullElse(cause.getMessage(), cause.toString()).strip());
            return forGood;
        }
    }

    private MimeMessage messageOf(JavaMailSender smtp, MailBag.Item item)
            throws MessagingException, UnsupportedEncodingException {
        MimeMessage message = smtp.createMimeMessage();
        MimeMessageHelper parts = new MimeMessageHelper(message, MimeMessageHelper.MULTIPART_MODE_MIXED, UTF_8.name());
        parts.setFrom(from, settings.current().name());
        parts.setTo(item.recipient());
        parts.setSubject(item.subject());
        parts.setText(item.plain(), item.html());
        message.setHeader("Message-ID", "<" + item.id() + from.substring(from.lastIndexOf('@')) + ">");
        message.setHeader("Auto-Submitted", "auto-generated");
        return message;
    }

    private static Throwable rootOf(Exception failure) {
        boolean perMessage = failure instanceof MailSendException sending && sending.getMessageExceptions().length > 0;
        return NestedExceptionUtils.getMostSpecificCause(
                perMessage ? ((MailSendException) failure).getMessageExceptions()[0] : failure);
    }
}
