package org.crewbook.people.web.security;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.Map;
import org.crewbook.platform.database.ConditionalOnPostgres;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.server.Cookie;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializationFailedException;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * On PostgreSQL, keeps HTTP sessions in the database, so that any instance can answer any request. On H2 there is one
 * instance, and they stay in memory: a write for every page would halve its speed.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnPostgres
class JdbcSessionConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(JdbcSessionConfiguration.class);

    @Bean
    DigestedSessionIds sessionIds(ServerProperties server) {
        Cookie settings = server.getServlet().getSession().getCookie();
        return new DigestedSessionIds(requireNonNull(settings.getName()), Boolean.TRUE.equals(settings.getSecure()));
    }

    @Bean
    JdbcIndexedSessionRepository sessionRepository(
            JdbcTemplate jdbc,
            DigestedSessionIds ids,
            PlatformTransactionManager transactions,
            ServerProperties server) {
        TransactionTemplate apart = new TransactionTemplate(transactions);
        apart.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        JdbcIndexedSessionRepository sessions = new JdbcIndexedSessionRepository(jdbc, apart);
        sessions.setTableName("http_session");
        sessions.setSessionIdGenerator(ids);
        sessions.setDefaultMaxInactiveInterval(
                requireNonNull(server.getServlet().getSession().getTimeout()));
        sessions.setIndexResolver(session -> Map.of());
        sessions.setConversionService(serialisation());
        // Two tabs may leave the same attribute at once.
        new PostgreSqlJdbcIndexedSessionRepositoryCustomizer().customize(sessions);
        return sessions;
    }

    /** An error page is left without a session, as the database may be what failed. */
    @Bean
    FilterRegistrationBean<Filter> sessionRepositoryFilter(
            JdbcIndexedSessionRepository sessions, DigestedSessionIds ids) {
        SessionRepositoryFilter<?> filter = new SessionRepositoryFilter<>(sessions);
        filter.setHttpSessionIdResolver(ids);

        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(SessionRepositoryFilter.DEFAULT_ORDER);
        registration.setDispatcherTypes(DispatcherType.REQUEST);
        return registration;
    }

    /** What another release left and this one cannot read becomes a value that nothing looks for. At worst someone signs in again. */
    private static ConversionService serialisation() {
        GenericConversionService conversions = new GenericConversionService();
        DeserializingConverter reader = new DeserializingConverter(JdbcSessionConfiguration.class.getClassLoader());
        conversions.addConverter(Object.class, byte[].class, new SerializingConverter());
        conversions.addConverter(byte[].class, Object.class, bytes -> {
            try {
                return reader.convert(bytes);
            } catch (SerializationFailedException unreadable) {
                LOG.debug("Part of a session could not be read", unreadable);
                return false;
            }
        });
        return conversions;
    }
}
