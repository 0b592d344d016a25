package org.crewbook.testing;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Locale;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.digest.HmacUtils;

/** What an authenticator app shows, worked out from RFC 6238 apart from the app's own library. */
public final class Codes {
    private Codes() {}

    public static String of(String secret, int periodsAhead) {
        long period = Instant.now().getEpochSecond() / 30 + periodsAhead;
        byte[] hash = new HmacUtils("HmacSHA1", new Base32().decode(secret))
                .hmac(ByteBuffer.allocate(8).putLong(period).array());
        int number = ByteBuffer.wrap(hash).getInt(hash[19] & 15) & Integer.MAX_VALUE;
        return String.format(Locale.ROOT, "%06d", number % 1_000_000);
    }
}
