package org.crewbook.people.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.crewbook.people.domain.access.Authenticator;
import org.crewbook.shared.Secrets;
import org.springframework.stereotype.Component;

/** RFC 6238 as every app speaks it: SHA-1, six digits, thirty seconds. A phone's clock may be one period out either way. */
@Component
class Totp implements Authenticator {
    private static final int SECRET_BYTES = 20;
    private static final int RECOVERY_CODES = 10;

    /** 120 bits, which is enough for a fast hash. */
    private static final int RECOVERY_BYTES = 15;

    private final TimeBasedOneTimePasswordGenerator generator = new TimeBasedOneTimePasswordGenerator();
    private final Base32 base32 = new Base32();

    @Override
    public String newSecret() {
        return base32.encodeToString(Secrets.randomBytes(SECRET_BYTES));
    }

    @Override
    public List<String> newRecoveryCodes() {
        return Stream.generate(() -> base32.encodeToString(Secrets.randomBytes(RECOVERY_BYTES))
                        .replaceAll(".{6}(?!$)", "$0-"))
                .limit(RECOVERY_CODES)
                .toList();
    }

    @Override
    public OptionalLong periodOf(String secret, String code, Instant now) {
        long seconds = generator.getTimeStep().toSeconds();
        long current = now.getEpochSecond() / seconds;
        return !secret.matches("[A-Z2-7]{32}")
                ? OptionalLong.empty()
                : LongStream.of(current + 1, current, current - 1)
                        .filter(period -> MessageDigest.isEqual(
                                codeAt(secret, Instant.ofEpochSecond(period * seconds))
                                        .getBytes(UTF_8),
                                code.getBytes(UTF_8)))
                        .findFirst();
    }

    private String codeAt(String secret, Instant moment) {
        try {
            return generator.generateOneTimePasswordString(
                    new SecretKeySpec(base32.decode(secret), generator.getAlgorithm()), moment, Locale.ROOT);
        } catch (InvalidKeyException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
