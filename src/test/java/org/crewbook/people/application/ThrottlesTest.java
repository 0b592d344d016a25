package org.crewbook.people.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.platform.http.ClientNetwork;
import org.crewbook.platform.throttle.LocalBuckets;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.testing.Refusals;
import org.junit.jupiter.api.Test;

class ThrottlesTest {
    @Test
    void oneNetworkIsOneClientHoweverItsAddressesAreWritten() {
        assertThat(ClientNetwork.of("2001:db8:1::a:b:c"))
                .isEqualTo(ClientNetwork.of("2001:db8:1:0:5:6:7:8"))
                .isNotEqualTo(ClientNetwork.of("2001:db8:1:1::"));
        assertThat(ClientNetwork.of("::ffff:192.0.2.1")).isEqualTo(ClientNetwork.of("192.0.2.1"));
    }

    @Test
    void newPasswordsDoNotBuyEndlessGuessesAtACode() {
        SignInThrottle throttle = new SignInThrottle(new LocalBuckets());
        PersonId person = new PersonId(UUID.randomUUID());
        IntStream.range(0, 30)
                .forEach(epoch -> throttle.attemptCode(new Identity(person, epoch, null), Optional::empty));

        assertThatThrownBy(() -> throttle.attemptCode(new Identity(person, 30, null), Optional::empty))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aFloodOfRequestsForMailIsRefusedOnlyToItsSender() {
        MailThrottle throttle = new MailThrottle(new LocalBuckets());
        IntStream.range(0, 20).forEach(request -> throttle.admit("192.0.2.1"));

        Refusals.assertRefused(() -> throttle.admit("192.0.2.1"), "MAIL.TOO_OFTEN");
        throttle.admit("192.0.2.2");
    }

    @Test
    void aStrangerCannotUseUpSomeonesMail() {
        MailThrottle throttle = new MailThrottle(new LocalBuckets());
        EmailAddress noor = new EmailAddress("noor@example.org");

        assertThat(IntStream.range(0, 20)
                        .filter(attempt -> throttle.mayWriteTo(noor, MembershipMailer.Kind.VERIFY, "192.0.2.1")))
                .hasSize(3);
        assertThat(throttle.mayWriteTo(noor, MembershipMailer.Kind.VERIFY, "192.0.2.2"))
                .isTrue();
    }
}
