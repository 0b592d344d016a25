package org.crewbook.people.domain;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where people are kept. */
public interface PersonRepository extends Repository<Person, UUID> {

    Person save(Person person);

    Optional<Person> findById(UUID id);

    Optional<Person> findByEmailKey(String emailKey);

    Optional<Person> findByMemberNumber(String number);

    void flush();

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select p from Person p where p.id = :id and p.status <> REMOVED")
    Optional<Person> lock(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select p from Person p where p.role = ADMIN order by p.id")
    List<Person> lockAdmins();

    /** A preference, not a change to the record, so it leaves the version alone. */
    @Modifying
    @NativeQuery("UPDATE person SET language = :language WHERE id = :id")
    void chooseLanguage(UUID id, String language);

    @Modifying
    @NativeQuery("UPDATE person SET browser_language = :language WHERE id = :id")
    void noteBrowserLanguage(UUID id, String language);

    /** The password is the same, so this ends no sign-in. It does nothing if the password was changed meanwhile. */
    @Modifying
    @NativeQuery("UPDATE person SET password_hash = :stronger WHERE id = :id AND password_hash = :old")
    void rehash(UUID id, String old, String stronger);
}
