package org.crewbook.platform.mail;

import java.util.List;
import org.crewbook.platform.jobs.OutboxDispatcher;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/** Sends the outbox's mail to the SMTP server. A mail that is sent again after a crash keeps its Message-ID. */
@Component
@ConditionalOnWebApplication
class MailDispatcher extends OutboxDispatcher<MailQueue.Item> {

    private final MailQueue queue;
    private final SmtpClient smtp;

    MailDispatcher(MailQueue queue, SmtpClient smtp) {
        this.queue = queue;
        this.smtp = smtp;
    }

    @Override
    protected List<List<MailQueue.Item>> due() {
        return smtp.isConfigured() ? List.of(queue.due()) : List.of();
    }

    @Override
    protected boolean claim(MailQueue.Item mail) {
        return queue.take(mail);
    }

    @Override
    protected boolean deliver(MailQueue.Item mail) {
        SendResult result = smtp.send(mail);
        queue.settle(mail, result.status(), result.error());
        boolean overtaken = mail.bulk() && queue.hasUrgent();
        return result.status() != MailView.Status.WAITING && !overtaken;
    }
}
