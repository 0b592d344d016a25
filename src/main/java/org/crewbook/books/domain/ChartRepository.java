package org.crewbook.books.domain;

import java.util.UUID;

/** The accounts of the books. */
public interface ChartRepository {

    Chart read();

    void save(BookAccount account);

    void remove(UUID id);

    boolean isBookedTo(UUID id);
}
