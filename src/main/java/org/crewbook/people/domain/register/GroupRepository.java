package org.crewbook.people.domain.register;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where groups are kept. */
public interface GroupRepository extends Repository<Group, UUID> {

    Group save(Group group);

    boolean existsByFolded(String folded);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select g from PersonGroup g where g.id = :id and not g.removed")
    Optional<Group> lock(UUID id);

    @Modifying
    @NativeQuery("DELETE FROM group_member WHERE person_id = :person")
    void dismissFromAll(UUID person);
}
