package org.crewbook.people.domain.register;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.Repository;

/** Where the register's own fields are kept. They and their values change only under the roster's lock. */
public interface PersonFieldRepository extends Repository<PersonField, UUID> {

    PersonField save(PersonField field);

    Optional<PersonField> findById(UUID id);

    List<PersonField> findAll();

    void delete(PersonField field);

    @NativeQuery("SELECT DISTINCT content FROM person_value WHERE field_id = :id")
    List<String> valuesInUse(UUID id);
}
