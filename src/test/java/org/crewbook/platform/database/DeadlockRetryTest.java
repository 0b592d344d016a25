package org.crewbook.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crewbook.testing.Refusals.assertRefused;

import org.crewbook.shared.Refusal;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

class DeadlockRetryTest {

    public static class UseCase {
        private int calls;

        @Transactional
        public int run(int failures, RuntimeException failure) {
            if (++calls <= failures) {
                throw failure;
            }
            return calls;
        }
    }

    private final RuntimeException deadlock = new CannotAcquireLockException("deadlock detected");

    private final UseCase target = new UseCase();
    private final UseCase useCase = advised(target);

    @Test
    void aVictimIsRunAgain() {
        assertThat(useCase.run(4, deadlock)).isEqualTo(5);
    }

    @Test
    void theFifthFailureIsThrownAsItIs() {
        assertThatThrownBy(() -> useCase.run(5, deadlock)).isSameAs(deadlock);
    }

    @Test
    void aRefusalIsNeverRetried() {
        assertRefused(() -> useCase.run(1, Refusal.forbidden()), "REQUEST.FORBIDDEN");
        assertThat(target.calls).isEqualTo(1);
    }

    @Test
    void partOfATransactionIsNeverRetried() {
        TransactionSynchronizationManager.setActualTransactionActive(true);
        try {
            assertThatThrownBy(() -> useCase.run(1, deadlock)).isSameAs(deadlock);
        } finally {
            TransactionSynchronizationManager.setActualTransactionActive(false);
        }
    }

    private static UseCase advised(UseCase target) {
        ProxyFactory proxies = new ProxyFactory(target);
        proxies.addAdvisor(DeadlockRetry.retryTransactionalMethods());
        return (UseCase) proxies.getProxy();
    }
}
