package org.crewbook.people.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.platform.HashingCost;
import org.junit.jupiter.api.Test;

/** Tests of the app use a cheap hash, so the real one is tried here. */
class Argon2PasswordHasherTest {

    @Test
    void hashesAtTheRecommendedCost() {
        Argon2PasswordHasher hasher = new Argon2PasswordHasher(HashingCost.RECOMMENDED);

        PasswordHash hash = hasher.hash("correct horse battery");

        assertThat(hash.encoded()).startsWith("$argon2id$v=19$m=19456,t=2,p=1$");
        assertThat(hasher.matches("correct horse battery", Optional.of(hash))).isTrue();
        assertThat(hasher.matches("correct horse batterY", Optional.of(hash))).isFalse();
    }
}
