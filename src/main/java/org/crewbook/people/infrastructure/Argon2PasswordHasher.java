package org.crewbook.people.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PasswordHasher;
import org.crewbook.platform.HashingCost;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.bcrypt.BCrypt;
import org.springframework.stereotype.Component;
import org.springframework.util.DigestUtils;

/** Argon2id, which unlike bcrypt reads the whole of a long password. It also checks the bcrypt and MD5 hashes of imported people. */
@Component
class Argon2PasswordHasher implements PasswordHasher {

    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;

    private final Argon2PasswordEncoder argon2;

    Argon2PasswordHasher(HashingCost cost) {
        this.argon2 = new Argon2PasswordEncoder(SALT_BYTES, HASH_BYTES, 1, cost.memoryKilobytes(), cost.iterations());
    }

    @Override
    public PasswordHash hash(String password) {
        return new PasswordHash(requireNonNull(HashingCost.inTurn(() -> argon2.encode(password))));
    }

    @Override
    public boolean matches(String password, Optional<PasswordHash> hash) {
        if (hash.isEmpty() || hash.get().isLegacy()) {
            hash(password);
            return hash.filter(legacy -> HashingCost.inTurn(() -> matchesLegacy(password, legacy)))
                    .isPresent();
        }
        return HashingCost.inTurn(() -> argon2.matches(password, hash.get().encoded()));
    }

    private static boolean matchesLegacy(String password, PasswordHash hash) {
        return hash.isBcrypt()
                ? BCrypt.checkpw(password, hash.encoded())
                : MessageDigest.isEqual(
                        DigestUtils.md5Digest(password.getBytes(UTF_8)),
                        HexFormat.of().parseHex(hash.encoded()));
    }
}
