package org.crewbook.platform.database;

import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Which page of a list is wanted.
 *
 * @param after the cursor that the page before gave, or none for the first page
 * @param countUpTo how far the total is counted; a longer list's is one more than that
 */
public record Paging(int limit, @Nullable String after, long countUpTo) {

    /** As far as a page's reader cares to know. */
    public static final int ROUGH_COUNT = 1000;

    public static final int USUAL = 50;
    public static final int MOST = 500;

    public Paging(int limit, @Nullable String after) {
        this(limit, after, Long.MAX_VALUE);
    }

    public static Paging first() {
        return new Paging(USUAL, null);
    }

    /** For a page that does not show the total. */
    public Paging uncounted() {
        return new Paging(limit, after, 0);
    }

    /** For a page that says "over 1,000". */
    public Paging roughlyCounted() {
        return new Paging(limit, after, ROUGH_COUNT);
    }

    public static Paging of(@Nullable String limit, @Nullable String after) {
        long wanted =
                Fields.given(limit).map(text -> Fields.number("limit", text)).orElse((long) USUAL);
        return new Paging(
                Fields.within("limit", wanted, 1, MOST), Fields.given(after).orElse(null));
    }

    /** For a list whose cursor counts the items before the page. */
    public int offset() {
        return after == null ? 0 : Fields.within("after", Fields.number("after", after), 0, Integer.MAX_VALUE);
    }
}
