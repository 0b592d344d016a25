package org.crewbook.platform.throttle;

import com.zaxxer.hikari.HikariDataSource;
import org.crewbook.platform.database.ConditionalOnPostgres;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ThrottleConfiguration {

    @Bean
    @ConditionalOnPostgres
    SharedBuckets sharedBuckets(HikariDataSource pool) {
        return new SharedBuckets(pool);
    }

    @Bean
    @ConditionalOnMissingBean(Buckets.class)
    LocalBuckets localBuckets() {
        return new LocalBuckets();
    }
}
