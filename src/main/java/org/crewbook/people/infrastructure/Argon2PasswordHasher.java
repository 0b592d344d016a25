package org.crewbook.people.infrastructure;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PasswordHasher;
import org.crewbook.platform.HashingCost;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.stereotype.Component;

/** Argon2id, which unlike bcrypt reads the whole of a long password. */
@Component
class Argon2PasswordHasher implements PasswordHasher {

    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;

    private final Argon2PasswordEncoder argon2 =
            new Argon2PasswordEncoder(SALT_BYTES, HASH_BYTES, 1, HashingCost.MEMORY_KB, HashingCost.ITERATIONS);

    @Override
    public PasswordHash hash(String password) {
        return new PasswordHash(requireNonNull(HashingCost.inTurn(() -> argon2.encode(password))));
    }

    @Override
    public boolean matches(String password, Optional<PasswordHash> hash) {
        if (hash.isEmpty()) {
            hash(password);
            return false;
        }
        return HashingCost.inTurn(() -> argon2.matches(password, hash.get().encoded()));
    }
}
