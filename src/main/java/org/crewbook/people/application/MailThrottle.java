package org.crewbook.people.application;

import java.time.Duration;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.platform.http.ClientNetwork;
import org.crewbook.platform.throttle.Buckets;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Component;

/** Keeps the forms that send mail from being used to flood anyone.  */
@Component
public class MailThrottle {
    private static final int PER_CLIENT = 20;
    private static final int PER_RECIPIENT_AND_CLIENT = 3;
    private static final int PER_RECIPIENT = 15;

    private final RateLimiter allowances;

    MailThrottle(Buckets buckets) {
        allowances = new RateLimiter(buckets, "mail", Duration.ofHours(1));
    }

    public void admit(String clientAddress) {
        allowances.takeTurn(
                clientAddress,
                PER_CLIENT,
                wait -> Refusal.of(
                        Refusal.Kind.TOO_OFTEN, Violation.of("MAIL.TOO_OFTEN").with("seconds", wait.toSeconds() + 1)));
    }

    /** Past this, no more is sent and nobody is told. One stranger cannot use up all that a recipient may get. */
    public boolean mayWriteTo(EmailAddress recipient, MembershipMailer.Kind kind, String clientAddress) {
        String key = kind + Secrets.hash(recipient.key());
        return allowances
                        .of(key + ClientNetwork.of(clientAddress), PER_RECIPIENT_AND_CLIENT)
                        .tryConsume(1)
                && allowances.of(key, PER_RECIPIENT).tryConsume(1);
    }
}
