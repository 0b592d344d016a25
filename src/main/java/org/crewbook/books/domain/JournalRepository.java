package org.crewbook.books.domain;

import java.util.Optional;
import java.util.UUID;

/** The journal. There is a way to add to it and none to change it. */
public interface JournalRepository {

    long lastNumber();

    /** Only the {@link Bookkeeper} calls this. */
    void add(JournalEntry entry);

    /** Quicker for many entries. The totals of days show them only afterwards. */
    void addingMany(Runnable adding);

    Optional<JournalEntry> find(UUID id);

    Optional<JournalEntry> reversalOf(UUID id);

    boolean hasEntryOf(UUID postingId);

    /** A posting's entry or the latest correction of it, unless that is reversed. */
    Optional<JournalEntry> standingFor(UUID postingId);

    /** The latest entry of the sale with that text that brought money in. */
    Optional<JournalEntry> saleCalled(String text);
}
