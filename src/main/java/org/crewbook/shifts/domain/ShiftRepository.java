package org.crewbook.shifts.domain;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Where shifts are kept. Whoever changes one holds the lock on the rules, so these need none of their own. */
public interface ShiftRepository extends Repository<Shift, UUID> {

    Shift save(Shift shift);

    void flush();

    Optional<Shift> findById(UUID id);

    /** The shifts in which someone has a place, and which reach into that time. */
    @Query("""
            select s from Shift s join s.signUps u
            where u.personId = :person and not u.waiting and not s.cancelled and s.endsAt > :from and s.startsAt < :until""")
    List<Shift> heldBy(PersonId person, Instant from, Instant until);

    /** The shifts that have not ended and on whose waiting list someone is, the earliest first. */
    @Query("""
            select s from Shift s join s.signUps u
            where u.personId = :person and u.waiting and not s.cancelled and s.endsAt > :now order by s.startsAt""")
    List<Shift> awaitedBy(PersonId person, Instant now);

    /** The shifts that have not ended and have a waiting list, the earliest first. */
    @Query(
            "select distinct s from Shift s join s.signUps u where u.waiting and not s.cancelled and s.endsAt > :now order by s.startsAt")
    List<Shift> awaited(Instant now);

    @Query(
            "select s from Shift s where s.seriesId = :series and s.startsAt >= :from and not s.cancelled order by s.startsAt")
    List<Shift> restOfSeries(UUID series, Instant from);

    @Query(
            "select s from Shift s where s.eventId = :event and s.startsAt > :now and not s.cancelled order by s.startsAt")
    List<Shift> restOfEvent(UUID event, Instant now);
}
