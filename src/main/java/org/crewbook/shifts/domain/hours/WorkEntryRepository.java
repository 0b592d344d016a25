package org.crewbook.shifts.domain.hours;

import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The hours that people have worked. */
public interface WorkEntryRepository extends Repository<WorkEntry, UUID> {

    WorkEntry saveAndFlush(WorkEntry entry);

    void delete(WorkEntry entry);

    void flush();

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select w from WorkEntry w where w.id = :id")
    Optional<WorkEntry> lock(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select w from WorkEntry w where w.shiftId = :shift and w.personId = :person")
    Optional<WorkEntry> lockAttendance(UUID shift, PersonId person);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query(
            "select w from WorkEntry w where w.personId = :person and w.status = APPROVED and w.transferId is null and w.workedOn between :first and :last")
    List<WorkEntry> lockUnpaid(PersonId person, LocalDate first, LocalDate last);

    boolean existsByShiftIdIn(Collection<UUID> shifts);

    boolean existsByShiftIdAndPersonId(UUID shift, PersonId person);

    List<WorkEntry> findByTransferId(UUID transfer);
}
