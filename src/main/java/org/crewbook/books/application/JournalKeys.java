package org.crewbook.books.application;

import java.time.LocalDate;
import org.crewbook.platform.database.WordIndex;

/** The journal's rows are in the order of one number: the day, then the entry's number, then a line's place in it. */
public final class JournalKeys {

    public static final WordIndex WORDS = new WordIndex("journal_word", "sort_key");

    private static final long PER_ENTRY = 1000;
    private static final long PER_DAY = 1_000_000_000 * PER_ENTRY;

    private JournalKeys() {}

    public static long of(LocalDate day, long number) {
        return startOf(day) + number * PER_ENTRY;
    }

    public static long startOf(LocalDate day) {
        return day.toEpochDay() * PER_DAY;
    }

    public static long endOf(LocalDate day) {
        return startOf(day.plusDays(1)) - 1;
    }

    public static LocalDate dayOf(long key) {
        return LocalDate.ofEpochDay(Math.floorDiv(key, PER_DAY));
    }
}
