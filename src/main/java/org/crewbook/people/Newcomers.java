package org.crewbook.people;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.Recognition;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Finds the people whom a file names, and adds those who are new. They get no mail. */
@Service
public class Newcomers {
    public static final int MOST = 10_000;

    private final Recognition recognition;
    private final PersonRepository people;
    private final PeopleService service;
    private final JdbcClient jdbc;
    private final EntityManager entities;

    Newcomers(
            Recognition recognition,
            PersonRepository people,
            PeopleService service,
            JdbcClient jdbc,
            EntityManager entities) {
        this.recognition = recognition;
        this.people = people;
        this.service = service;
        this.jdbc = jdbc;
        this.entities = entities;
    }

    public Map<NamedPerson, Recognised> recognise(Collection<NamedPerson> named) {
        Map<NamedPerson, Recognised> found = recognition.recognise(
                named,
                jdbc.sql("SELECT id, name, email, status FROM person WHERE status <> 'REMOVED'")
                        .query((row, number) -> new Recognition.Known(
                                new PersonId(Columns.uuid(row, "id")),
                                row.getString("name"),
                                Optional.ofNullable(row.getString("email")).map(EmailAddress::new),
                                row.getString("status").equals("ACTIVE")))
                        .list());
        if (newAmong(found.values()).size() > MOST) {
            throw FileRefusals.past("IMPORT.TOO_MANY_PEOPLE", MOST);
        }
        return found;
    }

    /** Holds the roster until the transaction ends, so that imports take turns and nobody leaves meanwhile. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void takeTurn(Actor actor) {
        actor.require(Role.ADMIN);
        people.lockAdmins();
    }

    /** Returns how many were new. Entities that the transaction had loaded are let go, or each would slow the next. */
    @Transactional(propagation = Propagation.MANDATORY)
    public int admit(Actor actor, Collection<Recognised> found, Function<Recognised, Role> role) {
        return admit(actor, found, role, person -> Optional.empty());
    }

    /** With the hashes of their passwords from another program. */
    @Transactional(propagation = Propagation.MANDATORY)
    public int admit(
            Actor actor,
            Collection<Recognised> found,
            Function<Recognised, Role> role,
            Function<Recognised, Optional<String>> hash) {
        List<Recognised> newcomers = newAmong(found);
        for (Recognised person : newcomers) {
            service.addAs(
                    actor,
                    requireNonNull(person.id()),
                    new NewPerson(
                            PersonDetails.typed(person.name(), person.email(), role.apply(person)),
                            hash.apply(person).flatMap(PasswordHash::imported)));
            entities.flush();
            entities.clear();
        }
        return newcomers.size();
    }

    private static List<Recognised> newAmong(Collection<Recognised> found) {
        return found.stream()
                .filter(person -> person.how() == Recognised.How.NEW)
                .distinct()
                .toList();
    }
}
