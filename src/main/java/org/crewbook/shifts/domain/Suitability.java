package org.crewbook.shifts.domain;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.shared.Violation;

/** Whether someone fits a shift: a member, qualified, nowhere else at that time, and not worked too hard. */
record Suitability(ShiftRepository shifts, ShiftRules rules) {

    private static final Duration DAY = Duration.ofHours(24);

    void require(Shift shift, Volunteer volunteer) {
        obstacleTo(shift, volunteer).ifPresent(obstacle -> {
            throw obstacle.refusal();
        });
    }

    Optional<Violation> obstacleTo(Shift shift, Volunteer volunteer) {
        return barTo(shift, volunteer)
                .or(() -> clashOf(shift, volunteer).map(clash -> clash.with("name", volunteer.name())));
    }

    /** What keeps them out, whatever other shifts they have. */
    static Optional<Violation> barTo(Shift shift, Volunteer volunteer) {
        if (!volunteer.isMemberAt(shift.time().start())) {
            return Optional.of(Violation.of("SHIFT.NOT_A_MEMBER").with("name", volunteer.name()));
        }
        return Optional.ofNullable(shift.details().groupId())
                .filter(needed -> !volunteer.groups().contains(needed))
                .map(needed -> Violation.of("SHIFT.NOT_QUALIFIED")
                        .with("name", volunteer.name())
                        .with("title", shift.details().title()));
    }

    private Optional<Violation> clashOf(Shift shift, Volunteer volunteer) {
        TimeSpan time = shift.time();
        List<Shift> near = shifts
                .heldBy(volunteer.id(), time.start().minus(DAY), time.end().plus(DAY))
                .stream()
                .filter(other -> !other.id().equals(shift.id()))
                .toList();
        return near.stream()
                .filter(other -> other.time().overlaps(time))
                .findFirst()
                .map(other -> Violation.of("SHIFT.OVERLAP")
                        .with("title", other.details().title())
                        .with("start", other.time().start()))
                .or(() -> rules.mostHours()
                        .filter(most -> busiestDayWith(time, near).compareTo(Duration.ofHours(most)) > 0)
                        .map(most -> Violation.of("SHIFT.TOO_MANY_HOURS").with("hours", most)));
    }

    /** The busiest 24 hours always begin where some shift does. */
    private static Duration busiestDayWith(TimeSpan time, List<Shift> near) {
        List<TimeSpan> all =
                Stream.concat(Stream.of(time), near.stream().map(Shift::time)).toList();
        return all.stream()
                .map(first -> new TimeSpan(first.start(), first.start().plus(DAY)))
                .filter(time::overlaps)
                .map(day -> all.stream().map(day::sharedWith).reduce(Duration.ZERO, Duration::plus))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
