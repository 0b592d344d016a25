package org.crewbook.books.infrastructure;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.books.domain.FinancialYears;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.PersonId;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class JdbcBooksRepository implements BooksRepository {

    private final JdbcClient jdbc;

    JdbcBooksRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Books> find() {
        return jdbc.sql("SELECT * FROM books WHERE first_day IS NOT NULL")
                .query((row, number) -> new Books(
                        Columns.unit(row),
                        new FinancialYears(row.getObject("first_day", LocalDate.class), Set.of()),
                        new PersonId(Columns.uuid(row, "opened_by")),
                        Columns.instant(row, "opened_at")))
                .optional()
                .map(books -> books.withClosed(Set.copyOf(jdbc.sql("SELECT starts_in FROM closed_year")
                        .query((row, number) -> row.getInt(1))
                        .list())));
    }

    @Override
    public Optional<Books> lock() {
        jdbc.sql("SELECT id FROM books FOR UPDATE").query(Integer.class).single();
        return find();
    }

    @Override
    public void save(Books books) {
        jdbc.sql("UPDATE books SET first_day = ?, currency = ?, decimals = ?, opened_by = ?, opened_at = ?")
                .params(
                        books.years().firstDay(),
                        books.unit().code(),
                        books.unit().decimals(),
                        books.openedBy().value(),
                        Columns.timestamp(books.openedAt()))
                .update();
        jdbc.sql("DELETE FROM closed_year").update();
        books.years()
                .closed()
                .forEach(year -> jdbc.sql("INSERT INTO closed_year (starts_in) VALUES (?)")
                        .param(year)
                        .update());
    }
}
