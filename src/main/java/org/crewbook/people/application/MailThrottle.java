package org.crewbook.people.application;

import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Component;

/** Keeps the forms that send mail from being used to flood anyone. Each instance counts for itself. */
@Component
public class MailThrottle {
    private static final int PER_CLIENT = 20;
    private static final int PER_RECIPIENT = 3;

    private final Allowances allowances = new Allowances(Duration.ofHours(1));

    public void admit(String clientAddress) {
        ConsumptionProbe turn =
                allowances.of(Allowances.networkOf(clientAddress), PER_CLIENT).tryConsumeAndReturnRemaining(1);
        if (!turn.isConsumed()) {
            throw Refusal.of(
                    Refusal.Kind.TOO_OFTEN,
                    Violation.of("MAIL.TOO_OFTEN")
                            .with(
                                    "seconds",
                                    Duration.ofNanos(turn.getNanosToWaitForRefill())
                                                    .toSeconds()
                                            + 1));
        }
    }

    /** Past this, no more is sent and nobody is told. The links already sent still work, so it locks nobody out. */
    public boolean mayWriteTo(EmailAddress recipient, Letters.Kind kind) {
        return allowances
                .of(kind + Secrets.hash(recipient.key()), PER_RECIPIENT)
                .tryConsume(1);
    }
}
