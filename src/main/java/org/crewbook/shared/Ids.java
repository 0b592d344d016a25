package org.crewbook.shared;

import java.time.Instant;
import java.util.UUID;

/** Makes ids for what there will be very many of. */
public final class Ids {
    private static final long VERSION_7 = 0x7000;
    private static final long RANDOM_BITS = 0xfff;

    private Ids() {}

    /** A UUID that starts with its time. New rows then go to the end of an index, and touch far fewer of its pages. */
    public static UUID inOrderOf(Instant time) {
        UUID random = UUID.randomUUID();
        return new UUID(
                time.toEpochMilli() << Short.SIZE | VERSION_7 | (random.getMostSignificantBits() & RANDOM_BITS),
                random.getLeastSignificantBits());
    }
}
