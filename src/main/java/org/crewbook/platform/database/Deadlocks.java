package org.crewbook.platform.database;

import java.util.Optional;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.support.ComposablePointcut;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Runs a transaction again when PostgreSQL picks it as the victim of a deadlock. Locks are taken in a fixed order, but
 * which ones a task needs depends on who holds it, and that can change while we wait.
 */
@Configuration(proxyBeanMethods = false)
@org.springframework.context.annotation.Role(BeanDefinition.ROLE_INFRASTRUCTURE)
public class Deadlocks {

    private static final int ATTEMPTS = 5;

    /** Work that may throw whatever the method it stands for does. */
    public interface Work<T, E extends Throwable> {
        T run() throws E;
    }

    /** Only a whole transaction can be run again, so inside one this just does the work. */
    public static <T, E extends Throwable> T retrying(Work<T, E> transaction) throws E {
        int attempts = TransactionSynchronizationManager.isActualTransactionActive() ? 1 : ATTEMPTS;
        for (int attempt = 1; ; attempt++) {
            try {
                return transaction.run();
            } catch (PessimisticLockingFailureException victim) {
                if (attempt == attempts) {
                    throw victim;
                }
            }
        }
    }

    @Bean
    @org.springframework.context.annotation.Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Advisor retryTransactionalMethods() {
        Pointcut transactional = new ComposablePointcut(
                        AnnotationMatchingPointcut.forClassAnnotation(Transactional.class))
                .union(AnnotationMatchingPointcut.forMethodAnnotation(Transactional.class));
        MethodInterceptor retry = call -> retrying(() -> Optional.ofNullable(
                        ((ProxyMethodInvocation) call).invocableClone().proceed()))
                .orElse(null);
        DefaultPointcutAdvisor advisor = new DefaultPointcutAdvisor(transactional, retry);
        advisor.setOrder(Ordered.LOWEST_PRECEDENCE - 1);
        return advisor;
    }
}
