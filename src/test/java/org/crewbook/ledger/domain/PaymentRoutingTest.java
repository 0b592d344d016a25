package org.crewbook.ledger.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.junit.jupiter.api.Test;

class PaymentRoutingTest {

    private static final Unit USD = usd("0").unit();
    private static final UUID MINAS_OTHER = UUID.randomUUID();
    private static final UUID STORE = UUID.randomUUID();

    private final PersonId mina = PersonId.random();
    private final PersonId removed = PersonId.random();
    private final PaymentRouting routing =
            new PaymentRouting((owner, unit) -> owner.equals(mina) ? Optional.of(MINAS_OTHER) : Optional.empty());

    @Test
    void aCardPaymentGoesToTheAccountNamedEvenIfThatIsSuspended() {
        Account suspended = accountOf(mina, AccountStatus.SUSPENDED);

        assertThat(routing.forCardPayment(Optional.of(suspended), mina, USD, () -> STORE))
                .isEqualTo(suspended.id());
    }

    @Test
    void withThatClosedOrNoneNamedItGoesToThePayersOwn() {
        assertThat(routing.forCardPayment(Optional.of(accountOf(mina, AccountStatus.CLOSED)), mina, USD, () -> STORE))
                .isEqualTo(MINAS_OTHER);
        assertThat(routing.forCardPayment(Optional.empty(), mina, USD, () -> STORE))
                .isEqualTo(MINAS_OTHER);
    }

    @Test
    void whatARemovedPersonPaidGoesToTheStore() {
        assertThat(routing.forCardPayment(Optional.empty(), removed, USD, () -> STORE))
                .isEqualTo(STORE);
    }

    @Test
    void aRefundToAClosedAccountGoesToAnotherOfItsOwnersAndNeverToAStranger() {
        Account abandoned = accountOf(removed, AccountStatus.CLOSED);

        assertThat(routing.forRefundToClosed(accountOf(mina, AccountStatus.CLOSED)))
                .isEqualTo(MINAS_OTHER);
        assertThat(routing.forRefundToClosed(abandoned)).isEqualTo(abandoned.id());
    }

    private static Account accountOf(PersonId owner, AccountStatus status) {
        Account account = new Books().accountOf(owner, usd("0"));
        account.changeStatus(status);
        return account;
    }
}
