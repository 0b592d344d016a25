package org.crewbook.books.application;

import java.util.List;
import java.util.Optional;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.BooksRepository;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonRemoved;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Treasurers keep the books. An admin can let anyone else read them, to audit them. */
@Service
public class BooksAccess {

    private final BooksRepository books;
    private final JdbcClient jdbc;
    private final PeopleDirectory people;
    private final AuditLog audit;

    BooksAccess(BooksRepository books, JdbcClient jdbc, PeopleDirectory people, AuditLog audit) {
        this.books = books;
        this.jdbc = jdbc;
        this.people = people;
        this.audit = audit;
    }

    public boolean areOpen() {
        return books.find().isPresent();
    }

    public boolean mayRead(Actor actor) {
        return actor.managesMoney()
                || jdbc.sql("SELECT 1 FROM book_auditor WHERE person_id = ?")
                        .param(actor.id().value())
                        .query(Integer.class)
                        .optional()
                        .isPresent();
    }

    public Optional<Books> findFor(Actor reader) {
        if (!mayRead(reader)) {
            throw Refusal.forbidden();
        }
        return books.find();
    }

    public Books toRead(Actor reader) {
        return findFor(reader).orElseGet(books::require);
    }

    public Books toKeep(Actor treasurer) {
        treasurer.require(Role.TREASURER);
        return books.require();
    }

    public List<PersonName> auditors(Actor admin) {
        admin.require(Role.ADMIN);
        return jdbc.sql(
                        "SELECT p.id AS p_id, p.name AS p_name, p.namesake AS p_namesake FROM book_auditor a JOIN person p ON p.id = a.person_id ORDER BY p.sort_key")
                .query((row, number) -> Columns.person(row, "p"))
                .list();
    }

    @Transactional
    public PersonName allow(Actor admin, PersonId person, boolean allowed) {
        admin.require(Role.ADMIN);
        PersonName auditor = people.hold("personId", person).named();
        boolean was = forget(person);
        if (allowed) {
            jdbc.sql("INSERT INTO book_auditor (person_id) VALUES (?)")
                    .param(person.value())
                    .update();
        }
        if (was != allowed) {
            audit.record(admin, AuditKind.AUDITOR, auditor.label(), allowed ? "GRANTED" : "WITHDRAWN");
        }
        return auditor;
    }

    @EventListener
    public void on(PersonRemoved removed) {
        forget(removed.id());
    }

    private boolean forget(PersonId person) {
        return jdbc.sql("DELETE FROM book_auditor WHERE person_id = ?")
                        .param(person.value())
                        .update()
                > 0;
    }
}
