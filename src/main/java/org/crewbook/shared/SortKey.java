package org.crewbook.shared;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;

/** Bytes that put names in dictionary order in any database, whatever collation it was created with. */
public final class SortKey {

    private static final int LONGEST = 200;
    private static final Collator DICTIONARY_ORDER =
            Collator.getInstance(ULocale.ROOT).freeze();

    private SortKey() {}

    public static byte[] of(String name) {
        byte[] key = DICTIONARY_ORDER.getCollationKey(name).toByteArray();
        return Arrays.copyOf(key, Math.min(key.length, LONGEST));
    }
}
