package org.crewbook.platform.database;

import java.time.Duration;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.support.ComposablePointcut;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.Ordered;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.resilience.retry.MethodRetrySpec;
import org.springframework.resilience.retry.SimpleRetryInterceptor;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Runs a transaction again when PostgreSQL picks it as the victim of a deadlock. Locks are taken in a fixed order, but
 * which ones a task needs depends on who holds it, and that can change while we wait.
 */
@Configuration(proxyBeanMethods = false)
@Role(BeanDefinition.ROLE_INFRASTRUCTURE)
public class DeadlockRetry {

    private static final int RETRIES = 4;

    /** For a transaction that is opened in code. Every {@link Transactional} method is retried already. */
    public static RetryTemplate template() {
        return new RetryTemplate(RetryPolicy.builder()
                .predicate(DeadlockRetry::isWorthRetrying)
                .maxRetries(RETRIES)
                .delay(Duration.ZERO)
                .build());
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Advisor retryTransactionalMethods() {
        Pointcut transactional = new ComposablePointcut(
                        AnnotationMatchingPointcut.forClassAnnotation(Transactional.class))
                .union(AnnotationMatchingPointcut.forMethodAnnotation(Transactional.class));
        MethodRetrySpec retries =
                new MethodRetrySpec((method, failure) -> isWorthRetrying(failure), RETRIES, Duration.ZERO);
        DefaultPointcutAdvisor advisor = new DefaultPointcutAdvisor(transactional, new SimpleRetryInterceptor(retries));
        advisor.setOrder(Ordered.LOWEST_PRECEDENCE - 1);
        return advisor;
    }

    /** Only a whole transaction can be run again, so a method inside one lets the failure pass. */
    private static boolean isWorthRetrying(Throwable failure) {
        return failure instanceof PessimisticLockingFailureException
                && !TransactionSynchronizationManager.isActualTransactionActive();
    }
}
