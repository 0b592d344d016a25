package org.crewbook.platform;

import java.time.Clock;
import java.time.ZoneOffset;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(CrewbookProperties.class)
class PlatformConfiguration {

    /** Ticks in milliseconds, which both databases store exactly. */
    @Bean
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }

    @Bean
    HashingCost hashingCost() {
        return HashingCost.RECOMMENDED;
    }
}
