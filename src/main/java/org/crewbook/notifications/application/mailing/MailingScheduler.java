package org.crewbook.notifications.application.mailing;

import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Goes on with unfinished mailings, also after a restart. It rests now and then, so that a shutdown need not wait for a long one. */
@Component
@ConditionalOnWebApplication
class MailingScheduler {

    private static final int BATCHES_AT_A_TIME = 20;

    private final MailingComposer composer;

    MailingScheduler(MailingComposer composer) {
        this.composer = composer;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void compose() {
        for (int batch = 0; batch < BATCHES_AT_A_TIME; batch++) {
            Optional<UUID> mailing = composer.anyUnfinished();
            if (mailing.isEmpty()) {
                return;
            }
            composer.composeSome(mailing.get());
        }
    }
}
