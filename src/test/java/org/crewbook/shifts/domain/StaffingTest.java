package org.crewbook.shifts.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.shifts.domain.Authority.COORDINATOR;
import static org.crewbook.shifts.domain.Authority.MEMBER;
import static org.crewbook.testing.Refusals.assertRefused;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.crewbook.shared.Checks;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaffingTest {

    private static final Instant MIDNIGHT = Instant.parse("2031-04-10T00:00:00Z");
    private static final UUID LASER = UUID.randomUUID();

    private final ShiftsInMemory shifts = new ShiftsInMemory();
    private final Map<PersonId, Volunteer> volunteers = new HashMap<>();
    private final TestClock clock = new TestClock();
    private Optional<Integer> mostHours = Optional.empty();
    private final Staffing staffing = new Staffing(shifts, volunteers::get, () -> mostHours, clock);
    private final Volunteer mina = volunteer("Mina", LASER);
    private final Volunteer omar = volunteer("Omar");
    private final Volunteer pia = volunteer("Pia");

    @BeforeEach
    void aWeekBefore() {
        clock.set(MIDNIGHT.minus(Duration.ofDays(7)));
    }

    @Test
    void refusesMorePeopleThanPlaces() {
        Shift shift = shift(10, 14, 1);
        join(shift, mina);

        assertRefused(() -> staffing.signUp(shift, omar, false, COORDINATOR), "SHIFT.FULL");
        assertThat(join(shift, mina)).isEmpty();
    }

    @Test
    void nobodyIsInTwoAtOnceButOneMayFollowAnother() {
        join(shift(22, 26, 1), mina);

        assertRefused(() -> join(shift(25, 30, 1), mina), "SHIFT.OVERLAP");
        assertThat(join(shift(26, 30, 1), mina)).hasSize(1);
    }

    @Test
    void takesOnlyTheQualifiedEvenOntoTheWaitingList() {
        Shift laser = shifts.save(new Shift(new ShiftDetails("Laser", "", span(10, 12), 1, LASER, 0), null, null));
        join(laser, mina);

        assertRefused(() -> join(laser, omar), "SHIFT.NOT_QUALIFIED");
    }

    @Test
    void countsTheHoursOfAny24AndNotOfADay() {
        mostHours = Optional.of(8);
        join(shift(18, 24, 1), mina);

        assertRefused(() -> join(shift(34, 37, 1), mina), "SHIFT.TOO_MANY_HOURS");
        assertThat(join(shift(40, 46, 1), mina)).hasSize(1);
    }

    @Test
    void afterTheDeadlineAPlaceIsOnlyHandedOverToSomeoneWhoAccepts() {
        Shift shift = shift(10, 14, 1);
        join(shift, mina);
        join(shift, pia);
        clock.set(MIDNIGHT);

        assertRefused(() -> staffing.leave(shift, mina.id(), MEMBER), "SHIFT.TOO_LATE");
        assertRefused(() -> staffing.acceptHandover(shift, omar), "SHIFT.NOT_OFFERED");
        staffing.offerHandover(shift, mina.id(), omar);
        assertThat(shift.people()).containsExactly(mina.id());
        staffing.acceptHandover(shift, omar);

        assertThat(shift.people()).containsExactly(omar.id());
        assertThat(staffing.leave(shift, pia.id(), MEMBER)).hasSize(1);
    }

    @Test
    void onlyACoordinatorSignsSomeoneUpAfterwards() {
        Shift shift = shift(10, 14, 1);
        clock.set(MIDNIGHT.plus(Duration.ofDays(1)));

        assertRefused(() -> join(shift, mina), "SHIFT.TOO_LATE");
        assertThat(staffing.signUp(shift, mina, false, COORDINATOR)).hasSize(1);
    }

    @Test
    void theWaitingListPassesOverWhoeverNoLongerFitsAndKeepsTheirTurn() {
        Shift shift = shift(10, 14, 1);
        Shift other = shift(12, 16, 1);
        List.of(mina, omar, pia).forEach(one -> join(shift, one));
        join(other, omar);

        assertThat(staffing.leave(shift, mina.id(), MEMBER)).contains(new StaffingEvent.MovedUp(shift.id(), pia.id()));
        staffing.leave(shift, pia.id(), MEMBER);
        assertThat(shift.people()).isEmpty();
        staffing.cancel(List.of(other));

        assertThat(shift.people()).containsExactly(omar.id());
    }

    @Test
    void aChangeTakesNobodysPlaceAway() {
        Shift first = shift(10, 14, 2);
        Shift second = shift(14, 18, 2);
        List.of(first, second).forEach(shift -> join(shift, mina));
        join(first, omar);

        assertRefused(() -> staffing.change(List.of(first), shift -> details(10, 14, 1)), "SHIFT.FEWER_PLACES");
        assertThat(staffing.change(
                        List.of(first, second), shift -> shift.equals(first) ? details(11, 15, 2) : details(15, 19, 2)))
                .hasSize(3);
        assertRefused(() -> staffing.change(List.of(first), shift -> details(12, 16, 2)), "SHIFT.OVERLAP");
    }

    @Test
    void aSeriesKeepsItsClockTimeAcrossDaylightSaving() {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        LocalDate saturday = LocalDate.parse("2027-03-20");
        ShiftDetails night = new ShiftDetails(
                "Night", "", TimeSpan.on(saturday, LocalTime.of(22, 0), LocalTime.of(6, 0), berlin), 1, null, 0);

        assertThat(night.repeated(
                        new Recurrence(Recurrence.Every.WEEK, 1, Set.of(), saturday), saturday.plusWeeks(2), berlin))
                .extracting(shift ->
                        shift.time().start() + " " + shift.time().length().toHours())
                .containsExactly("2027-03-20T21:00:00Z 8", "2027-03-27T21:00:00Z 7", "2027-04-03T20:00:00Z 8");
        assertThat(TimeSpan.on(LocalDate.parse("2027-03-28"), LocalTime.of(2, 0), LocalTime.of(3, 0), berlin)
                        .length())
                .hasHours(1);
        assertThat(new TimeSpan(Instant.parse("2026-10-25T00:45:00Z"), Instant.parse("2026-10-25T01:15:00Z"))
                        .daysLater(1, berlin)
                        .length())
                .hasMinutes(30);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void whateverPeopleDoTheRulesHoldAndNobodyWhoFitsWaitsBesideAFreePlace(long seed) {
        Random random = new Random(seed);
        mostHours = Optional.of(9);
        List<Shift> all = random.ints(10, 0, 60)
                .mapToObj(from -> shift(from, from + 1 + from % 6, 1 + from % 2))
                .toList();
        List<Volunteer> people = List.of(mina, omar, pia, volunteer("Quinn"), volunteer("Rosa"));
        for (int step = 0; step < 400; step++) {
            Shift shift = all.get(random.nextInt(all.size()));
            Volunteer one = people.get(random.nextInt(people.size()));
            Volunteer other = people.get(random.nextInt(people.size()));
            List<Runnable> moves = List.of(
                    () -> join(shift, one),
                    () -> join(shift, other),
                    () -> staffing.leave(shift, one.id(), MEMBER),
                    () -> staffing.offerHandover(shift, one.id(), other),
                    () -> staffing.acceptHandover(shift, one));
            new Checks().run(moves.get(random.nextInt(moves.size())));

            for (Shift each : all) {
                assertThat(each.people())
                        .hasSizeLessThanOrEqualTo(each.details().places())
                        .allMatch(person -> fits(person, each, all));
                assertThat(each.everyone()).doesNotHaveDuplicates();
                assertThat(each.waiting()).noneMatch(person -> each.hasRoom() && fits(person, each, all));
            }
        }
    }

    /** Counts hour by hour. */
    private static boolean fits(PersonId person, Shift shift, List<Shift> all) {
        int[] busy = new int[100];
        all.stream()
                .filter(other -> other.equals(shift) || other.people().contains(person))
                .forEach(other -> {
                    long from = Duration.between(MIDNIGHT, other.time().start()).toHours();
                    LongStream.range(from, from + other.time().length().toHours())
                            .forEach(hour -> busy[(int) hour]++);
                });
        return Arrays.stream(busy).allMatch(count -> count <= 1)
                && IntStream.range(0, 76)
                        .allMatch(from -> Arrays.stream(busy, from, from + 24).sum() <= 9);
    }

    private List<StaffingEvent> join(Shift shift, Volunteer volunteer) {
        return staffing.signUp(shift, volunteer, true, MEMBER);
    }

    private Volunteer volunteer(String name, UUID... groups) {
        Volunteer volunteer = new Volunteer(PersonId.random(), name, true, Instant.MAX, Set.of(groups));
        volunteers.put(volunteer.id(), volunteer);
        return volunteer;
    }

    private Shift shift(int from, int until, int places) {
        return shifts.save(new Shift(details(from, until, places), null, null));
    }

    private static ShiftDetails details(int from, int until, int places) {
        return new ShiftDetails("Desk", "", span(from, until), places, null, 24);
    }

    private static TimeSpan span(int from, int until) {
        return new TimeSpan(MIDNIGHT.plus(Duration.ofHours(from)), MIDNIGHT.plus(Duration.ofHours(until)));
    }
}
