package org.crewbook.platform.mail;

import java.util.concurrent.TimeUnit;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Carries the outbox to the SMTP server, outside any transaction. A crash between sending a mail and recording that
 * sends it again, under the same Message-ID.
 */
@Component
@ConditionalOnWebApplication
class Postman {

    private final MailBag bag;
    private final SmtpClient smtp;

    Postman(MailBag bag, SmtpClient smtp) {
        this.bag = bag;
        this.smtp = smtp;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void makeRound() {
        if (!smtp.isConfigured()) {
            return;
        }
        for (MailBag.Item item : bag.due()) {
            if (bag.take(item) && deliver(item) == MailView.Status.WAITING) {
                // The server is in trouble, so the rest can wait for the next round.
                return;
            }
        }
    }

    private MailView.Status deliver(MailBag.Item item) {
        SendResult result = smtp.send(item);
        bag.settle(item, result.status(), result.error());
        return result.status();
    }
}
