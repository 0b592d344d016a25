package org.crewbook.shifts.domain.hours;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The duties. */
public interface DutyRepository extends Repository<Duty, UUID> {

    Duty save(Duty duty);

    void delete(Duty duty);

    void flush();

    Optional<Duty> findById(UUID id);

    List<Duty> findAllByOrderBySortKey();

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select d from Duty d where d.id = :id")
    Optional<Duty> lock(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select d from Duty d where d.groupId = :group order by d.id")
    List<Duty> lockAllFor(UUID group);
}
