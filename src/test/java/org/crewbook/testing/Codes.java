package org.crewbook.testing;

import java.time.Instant;
import java.util.Locale;

/** What an authenticator app shows, worked out from RFC 6238 apart from the app's own library. */
public final class Codes {
    private Codes() {}

    public static String of(String secret, int periodsAhead) {
        long period = Instant.now().getEpochSecond() / 30 + periodsAhead;
        byte[] hash = new org.apache.commons.codec.digest.HmacUtils(
                        "HmacSHA1", new org.apache.commons.codec.binary.Base32().decode(secret))
                .hmac(java.nio.ByteBuffer.allocate(8).putLong(period).array());
        int number = java.nio.ByteBuffer.wrap(hash).getInt(hash[19] & 15) & Integer.MAX_VALUE;
        return String.format(Locale.ROOT, "%06d", number % 1_000_000);
    }
}
