package org.crewbook.people.domain;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;

/** The register without a database. It cannot do what only SQL does. */
public final class PeopleInMemory implements PersonRepository {

    public static final Stamp STAMP = new Stamp(PersonId.random(), Instant.EPOCH);

    private final List<Person> all = new ArrayList<>();

    public static NewPerson withLogin(String email, Role role) {
        return new NewPerson(PersonDetails.typed("Someone", email, role), Optional.of(new PasswordHash("hash")));
    }

    @Override
    public Person save(Person person) {
        all.add(person);
        return person;
    }

    @Override
    public Optional<Person> findById(UUID id) {
        return all.stream().filter(person -> person.id().value().equals(id)).findFirst();
    }

    @Override
    public Optional<Person> findByEmailKey(String key) {
        return all.stream()
                .filter(person ->
                        person.details().email().map(EmailAddress::key).equals(Optional.of(key)))
                .findFirst();
    }

    @Override
    public Optional<Person> findByMemberNumber(String number) {
        return all.stream()
                .filter(person -> person.entry().number().equals(number))
                .findFirst();
    }

    @Override
    public void flush() {}

    @Override
    public Optional<Person> lock(UUID id) {
        return findById(id).filter(person -> !person.isRemoved());
    }

    @Override
    public List<Person> lockAdmins() {
        return all.stream()
                .filter(person -> person.details().role() == Role.ADMIN)
                .toList();
    }

    @Override
    public void chooseLanguage(UUID id, String language) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void noteBrowserLanguage(UUID id, String language) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void rehash(UUID id, String old, String stronger) {
        throw new UnsupportedOperationException();
    }
}
