package org.crewbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class PreparedWiringTest {
    private static final String DEFAULTS = PreparedWiring.digestOf(new MockEnvironment());

    @ParameterizedTest
    @CsvSource({
        "SERVER_PORT, 9000, true",
        "CREWBOOK_DATA, elsewhere, true",
        "spring.mail.host, false, true",
        "SPRING_MAIL_HOST, mail.example.org, false",
        "spring.datasource.url, jdbc:postgresql://db/crewbook, false",
        "server.forward-headers-strategy, framework, false",
        "MANAGEMENT_SERVER_PORT, 9001, false"
    })
    void itFitsOnlyWhileNoSettingCouldChooseOtherBeans(String name, String value, boolean fits) {
        assertThat(PreparedWiring.digestOf(new MockEnvironment().withProperty(name, value))
                        .equals(DEFAULTS))
                .isEqualTo(fits);
    }

    @Test
    void itDoesNotFitTheDemo() {
        MockEnvironment demo = new MockEnvironment();
        demo.setActiveProfiles("demo");

        assertThat(PreparedWiring.digestOf(demo)).isNotEqualTo(DEFAULTS);
    }
}
