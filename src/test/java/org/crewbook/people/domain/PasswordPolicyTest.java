package org.crewbook.people.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordPolicyTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Abcdefg1",
                "abcdef1!",
                "ABCDEF1!",
                "Şifreçok1",
                "fifteen letters",
                "aaaaaaaaaaaaaaa",
                " spaces are kept "
            })
    void accepts(String password) {
        assertThat(PasswordPolicy.accept(password)).isEqualTo(password);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Abcde1!", "abcdefg1", "Abcdefghijklmn", "12345678901234", "                "})
    void refusesAsTooWeak(String password) {
        assertRefused(() -> PasswordPolicy.accept(password), "PASSWORD.TOO_WEAK");
    }

    @Test
    void takesAHundredCharactersAndNoMore() {
        assertThat(PasswordPolicy.accept("🔑".repeat(100))).isNotEmpty();
        assertRefused(() -> PasswordPolicy.accept("a".repeat(101)), "FIELD.TOO_LONG");
    }
}
