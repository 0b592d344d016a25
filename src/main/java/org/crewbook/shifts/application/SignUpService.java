package org.crewbook.shifts.application;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.shifts.domain.Authority;
import org.crewbook.shifts.domain.Shift;
import org.crewbook.shifts.domain.ShiftRepository;
import org.crewbook.shifts.domain.Staffing;
import org.crewbook.shifts.domain.Volunteers;
import org.crewbook.shifts.domain.hours.WorkEntryRepository;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** People join and leave shifts, and hand them over. */
@Service
@Transactional
public class SignUpService {

    private final ShiftRulesService rules;
    private final ShiftRepository shifts;
    private final Staffing staffing;
    private final Volunteers volunteers;
    private final Coordinators coordinators;
    private final WorkEntryRepository work;
    private final ShiftNotifications notifications;
    private final ShiftQueries queries;

    SignUpService(
            ShiftRulesService rules,
            ShiftRepository shifts,
            Staffing staffing,
            Volunteers volunteers,
            Coordinators coordinators,
            WorkEntryRepository work,
            ShiftNotifications notifications,
            ShiftQueries queries) {
        this.rules = rules;
        this.shifts = shifts;
        this.staffing = staffing;
        this.volunteers = volunteers;
        this.coordinators = coordinators;
        this.work = work;
        this.notifications = notifications;
        this.queries = queries;
    }

    public ShiftView signUp(Actor actor, UUID id, PersonId person, boolean mayWait) {
        Shift shift = lock(id);
        Authority authority = coordinators.authorityOver(actor, shift, person);
        notifications.publish(actor, staffing.signUp(shift, volunteers.get(person), mayWait, authority));
        return queries.get(id);
    }

    public ShiftView leave(Actor actor, UUID id, PersonId person) {
        Shift shift = lock(id);
        Authority authority = coordinators.authorityOver(actor, shift, person);
        requireUnconfirmed(id, person);
        notifications.publish(actor, staffing.leave(shift, person, authority));
        return queries.get(id);
    }

    public ShiftView offerHandover(Actor holder, UUID id, PersonId taker) {
        notifications.publish(holder, staffing.offerHandover(lock(id), holder.id(), volunteers.get(taker)));
        return queries.get(id);
    }

    public ShiftView acceptHandover(Actor taker, UUID id) {
        Shift shift = lock(id);
        queries.get(id).whoAsks(taker.id()).ifPresent(holder -> requireUnconfirmed(id, holder.id()));
        notifications.publish(taker, staffing.acceptHandover(shift, volunteers.get(taker.id())));
        return queries.get(id);
    }

    public ShiftView declineHandover(Actor either, UUID id) {
        notifications.publish(either, staffing.declineHandover(lock(id), either.id()));
        return queries.get(id);
    }

    /** Those who are signed up for more already keep their places. */
    public void limitHours(Actor admin, Optional<Long> mostInAny24) {
        admin.require(Role.ADMIN);
        rules.setMostHours(mostInAny24);
        notifications.publish(admin, staffing.moveEveryListUp());
    }

    private void requireUnconfirmed(UUID id, PersonId person) {
        if (work.existsByShiftIdAndPersonId(id, person)) {
            throw Violation.of("SHIFT.ATTENDED").refusal();
        }
    }

    private Shift lock(UUID id) {
        rules.lock();
        return shifts.findById(id).orElseThrow(Refusal::notFound);
    }
}
