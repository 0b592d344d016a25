package org.crewbook.people.domain;

import java.util.Optional;
import java.util.regex.Pattern;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** A password in the only form in which it is kept. */
public record PasswordHash(String encoded) {
    /** A higher cost would hold a sign-in up for seconds. */
    private static final Pattern BCRYPT = Pattern.compile("\\$2[aby]\\$(0[4-9]|1[0-4])\\$[./A-Za-z0-9]{53}");

    private static final Pattern MD5 = Pattern.compile("\\p{XDigit}{32}");

    /** From another program. It is replaced the first time that its password is given. */
    public static Optional<PasswordHash> imported(@Nullable String typed) {
        return Fields.given(typed).map(PasswordHash::new).map(hash -> {
            if (!hash.isLegacy()) {
                throw Violation.of("PASSWORD.UNKNOWN_HASH").at("passwordHash").refusal();
            }
            return hash;
        });
    }

    public boolean isBcrypt() {
        return BCRYPT.matcher(encoded).matches();
    }

    public boolean isLegacy() {
        return isBcrypt() || MD5.matcher(encoded).matches();
    }
}
