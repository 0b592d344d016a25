package org.crewbook.tasks.domain.schedule;

import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where schedules are kept. */
public interface ScheduleRepository extends Repository<Schedule, UUID> {

    Schedule save(Schedule schedule);

    void delete(Schedule schedule);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("select s from Schedule s where s.id = :id")
    Optional<Schedule> lock(UUID id);

    @Query("select s.id from Schedule s where s.paused = false and s.nextOn <= :today order by s.nextOn")
    List<UUID> dueOn(LocalDate today);
}
