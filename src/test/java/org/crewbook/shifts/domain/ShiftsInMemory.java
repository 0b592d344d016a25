package org.crewbook.shifts.domain;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.crewbook.shared.PersonId;

final class ShiftsInMemory implements ShiftRepository {

    private final List<Shift> shifts = new ArrayList<>();

    @Override
    public Shift save(Shift shift) {
        shifts.add(shift);
        return shift;
    }

    @Override
    public void flush() {}

    @Override
    public Optional<Shift> findById(UUID id) {
        return shifts.stream().filter(shift -> shift.id().equals(id)).findFirst();
    }

    @Override
    public List<Shift> heldBy(PersonId person, Instant from, Instant until) {
        return goingAhead(
                shift -> shift.people().contains(person) && shift.time().overlaps(new TimeSpan(from, until)));
    }

    @Override
    public List<Shift> awaitedBy(PersonId person, Instant now) {
        return goingAhead(shift -> shift.waiting().contains(person) && !shift.hasEndedBy(now));
    }

    @Override
    public List<Shift> awaited(Instant now) {
        return goingAhead(shift -> !shift.waiting().isEmpty() && !shift.hasEndedBy(now));
    }

    @Override
    public List<Shift> restOfSeries(UUID series, Instant from) {
        return goingAhead(shift -> shift.series().equals(Optional.of(series))
                && !shift.time().start().isBefore(from));
    }

    @Override
    public List<Shift> restOfEvent(UUID event, Instant now) {
        return goingAhead(
                shift -> event.equals(shift.eventId()) && shift.time().start().isAfter(now));
    }

    private List<Shift> goingAhead(Predicate<Shift> wanted) {
        return shifts.stream()
                .filter(shift -> !shift.isCancelled())
                .filter(wanted)
                .sorted(Comparator.comparing(shift -> shift.time().start()))
                .toList();
    }
}
