package org.crewbook.books.domain;

import java.util.Optional;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

/** The one set of books. */
public interface BooksRepository {

    Optional<Books> find();

    /** Whatever writes to the journal or changes the chart or the years holds this, so numbers have no gaps. It is the last lock of all. */
    Optional<Books> lock();

    void save(Books books);

    default Books require() {
        return find().orElseThrow(BooksRepository::notOpen);
    }

    default Books requireLocked() {
        return lock().orElseThrow(BooksRepository::notOpen);
    }

    private static Refusal notOpen() {
        return Violation.of("BOOKS.NOT_OPEN").refusal();
    }
}
