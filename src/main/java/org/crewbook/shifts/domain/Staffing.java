package org.crewbook.shifts.domain;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.shifts.domain.StaffingEvent.HandoverAccepted;
import org.crewbook.shifts.domain.StaffingEvent.HandoverDeclined;
import org.crewbook.shifts.domain.StaffingEvent.HandoverOffered;
import org.crewbook.shifts.domain.StaffingEvent.JoinedWaitingList;
import org.crewbook.shifts.domain.StaffingEvent.Left;
import org.crewbook.shifts.domain.StaffingEvent.MovedUp;
import org.crewbook.shifts.domain.StaffingEvent.ShiftCancelled;
import org.crewbook.shifts.domain.StaffingEvent.ShiftChanged;
import org.crewbook.shifts.domain.StaffingEvent.SignedUp;

/**
 * Decides who is in a shift: never more people than places, only those who fit, and nobody leaving after the deadline
 * but by handing over. Whenever a place or a person comes free, the waiting list moves up.
 */
@DomainService
public class Staffing {

    private static final Instant END_OF_TIME = Instant.parse("3001-01-01T00:00:00Z");

    private final ShiftRepository shifts;
    private final Volunteers volunteers;
    private final Suitability suitability;
    private final Clock clock;

    public Staffing(ShiftRepository shifts, Volunteers volunteers, ShiftRules rules, Clock clock) {
        this.shifts = shifts;
        this.volunteers = volunteers;
        this.suitability = new Suitability(shifts, rules);
        this.clock = clock;
    }

    /** Asking again changes nothing. */
    public List<StaffingEvent> signUp(Shift shift, Volunteer volunteer, boolean mayWait, Authority authority) {
        PersonId person = volunteer.id();
        shift.requireGoingAhead();
        if (shift.people().contains(person)) {
            return List.of();
        }
        if (authority == Authority.MEMBER) {
            requireNotEnded(shift);
        }
        suitability.require(shift, volunteer);
        if (shift.hasRoom()) {
            shift.seat(person, clock.instant());
            return List.of(new SignedUp(shift.id(), person));
        }
        if (!mayWait || shift.hasEndedBy(clock.instant())) {
            throw Violation.of("SHIFT.FULL")
                    .with("title", shift.details().title())
                    .with("places", shift.details().places())
                    .refusal();
        }
        if (shift.waiting().contains(person)) {
            return List.of();
        }
        shift.addToWaitingList(person);
        return List.of(new JoinedWaitingList(shift.id(), person));
    }

    /** A waiting list can be left at any time. */
    public List<StaffingEvent> leave(Shift shift, PersonId person, Authority authority) {
        if (!shift.everyone().contains(person)) {
            return List.of();
        }
        Instant deadline = shift.details().deadline();
        if (authority == Authority.MEMBER
                && shift.people().contains(person)
                && !clock.instant().isBefore(deadline)) {
            throw Violation.of("SHIFT.TOO_LATE").with("deadline", deadline).refusal();
        }
        shift.drop(person);
        return andMoveUp(List.of(new Left(shift.id(), person)), List.of(shift), List.of(person));
    }

    /** The place stays its holder's until the other accepts. */
    public List<StaffingEvent> offerHandover(Shift shift, PersonId holder, Volunteer taker) {
        shift.requireGoingAhead();
        shift.requirePlaceOf(holder);
        requireNotEnded(shift);
        if (shift.people().contains(taker.id())) {
            throw Violation.of("SHIFT.ALREADY_IN").with("name", taker.name()).refusal();
        }
        suitability.require(shift, taker);
        if (shift.whoAsks(taker.id()).filter(asker -> !asker.equals(holder)).isPresent()) {
            throw Violation.of("SHIFT.ALREADY_ASKED").with("name", taker.name()).refusal();
        }
        boolean known = shift.whoAsks(taker.id()).isPresent();
        shift.noteOffer(holder, taker.id());
        return known ? List.of() : List.of(new HandoverOffered(shift.id(), taker.id()));
    }

    public List<StaffingEvent> acceptHandover(Shift shift, Volunteer taker) {
        shift.requireGoingAhead();
        PersonId holder = requireOffer(shift, taker.id());
        requireNotEnded(shift);
        suitability.require(shift, taker);
        shift.drop(holder);
        shift.seat(taker.id(), clock.instant());
        return andMoveUp(List.of(new HandoverAccepted(shift.id(), holder)), List.of(), List.of(holder));
    }

    /** Either of the two may call it off. */
    public List<StaffingEvent> declineHandover(Shift shift, PersonId either) {
        boolean holds = shift.people().contains(either);
        PersonId holder = holds ? either : requireOffer(shift, either);
        shift.noteOffer(holder, null);
        return holds ? List.of() : List.of(new HandoverDeclined(shift.id(), holder));
    }

    /** Changes shifts together, as those of a series may move past each other. Nobody loses a place by it: that is refused. */
    public List<StaffingEvent> change(List<Shift> changed, Function<Shift, ShiftDetails> wanted) {
        List<StaffingEvent> events = new ArrayList<>();
        List<Shift> toCheck = new ArrayList<>();
        for (Shift shift : changed) {
            shift.requireGoingAhead();
            ShiftDetails before = shift.details();
            ShiftDetails after = wanted.apply(shift);
            if (after.places() < shift.people().size()) {
                throw Violation.of("SHIFT.FEWER_PLACES")
                        .at("places")
                        .with("start", shift.time().start())
                        .with("people", shift.people().size())
                        .refusal();
            }
            shift.change(after, clock.instant());
            if (!after.time().equals(before.time()) || !Objects.equals(after.groupId(), before.groupId())) {
                toCheck.add(shift);
            }
            if (!after.isSameAppointmentAs(before) && !shift.hasEndedBy(clock.instant())) {
                shift.everyone().forEach(person -> events.add(new ShiftChanged(shift.id(), person)));
            }
        }
        toCheck.forEach(shift -> shift.people().forEach(person -> suitability.require(shift, volunteers.get(person))));
        return andMoveUp(events, changed, peopleOf(toCheck));
    }

    public List<StaffingEvent> cancel(List<Shift> cancelled) {
        List<StaffingEvent> events = new ArrayList<>();
        for (Shift shift : cancelled) {
            if (!shift.isCancelled()) {
                shift.cancel();
                shift.everyone().forEach(person -> events.add(new ShiftCancelled(shift.id(), person)));
            }
        }
        return andMoveUp(events, List.of(), peopleOf(cancelled));
    }

    /** Takes someone off the shifts to come that they can no longer do, as when they have left a group or the organisation. */
    public List<StaffingEvent> review(Volunteer volunteer) {
        Instant now = clock.instant();
        List<Shift> lost = Stream.concat(
                        shifts.heldBy(volunteer.id(), now, END_OF_TIME).stream(),
                        shifts.awaitedBy(volunteer.id(), now).stream())
                .filter(shift -> shift.time().start().isAfter(now)
                        && Suitability.barTo(shift, volunteer).isPresent())
                .toList();
        lost.forEach(shift -> shift.drop(volunteer.id()));
        return andMoveUp(
                lost.stream()
                        .<StaffingEvent>map(shift -> new Left(shift.id(), volunteer.id()))
                        .toList(),
                lost,
                List.of(volunteer.id()));
    }

    /** For when the rules have been eased. */
    public List<StaffingEvent> moveEveryListUp() {
        return andMoveUp(List.of(), shifts.awaited(clock.instant()), List.of());
    }

    /** Someone who has come free may now fit where they were passed over. */
    private List<StaffingEvent> andMoveUp(List<StaffingEvent> soFar, List<Shift> withRoom, Collection<PersonId> freed) {
        Set<Shift> toFill = new LinkedHashSet<>(withRoom);
        freed.forEach(person -> toFill.addAll(shifts.awaitedBy(person, clock.instant())));
        List<StaffingEvent> events = new ArrayList<>(soFar);
        for (Shift shift : toFill) {
            if (shift.isCancelled() || shift.hasEndedBy(clock.instant())) {
                continue;
            }
            for (PersonId next : shift.waiting()) {
                if (shift.hasRoom()
                        && suitability.obstacleTo(shift, volunteers.get(next)).isEmpty()) {
                    shift.seat(next, clock.instant());
                    events.add(new MovedUp(shift.id(), next));
                }
            }
        }
        return events;
    }

    private void requireNotEnded(Shift shift) {
        if (shift.hasEndedBy(clock.instant())) {
            throw Violation.of("SHIFT.TOO_LATE").with(Violation.VARIANT, "OVER").refusal();
        }
    }

    private static PersonId requireOffer(Shift shift, PersonId taker) {
        return shift.whoAsks(taker)
                .orElseThrow(() -> Violation.of("SHIFT.NOT_OFFERED").refusal());
    }

    private static List<PersonId> peopleOf(List<Shift> some) {
        return some.stream()
                .flatMap(shift -> shift.people().stream())
                .distinct()
                .toList();
    }
}
