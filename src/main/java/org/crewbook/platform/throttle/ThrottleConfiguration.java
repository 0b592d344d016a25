package org.crewbook.platform.throttle;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ThrottleConfiguration {
    private static final String ON_POSTGRESQL = "'${spring.datasource.url:}'.startsWith('jdbc:postgresql:')";

    @Bean
    @ConditionalOnExpression(ON_POSTGRESQL)
    SharedBuckets sharedBuckets(HikariDataSource pool) {
        return new SharedBuckets(pool);
    }

    @Bean
    @ConditionalOnExpression("!" + ON_POSTGRESQL)
    LocalBuckets localBuckets() {
        return new LocalBuckets();
    }
}
