package org.crewbook.shifts.domain;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What a coordinator says of a shift.
 *
 * @param groupId the group whose members alone are qualified for it
 * @param noticeHours how long before the start someone can still leave it without handing over
 */
public record ShiftDetails(
        String title,
        String place,
        TimeSpan time,
        int places,
        @Nullable UUID groupId,
        int noticeHours) {

    public static final TextRule TITLE = TextRule.line("title", 1, 80);
    public static final TextRule PLACE = TextRule.line("place", 0, 80);

    /** For one series or one form. */
    public static final int MOST_AT_ONCE = 400;

    private static final int MOST_PLACES = 1000;
    private static final int MOST_NOTICE_HOURS = 2400;

    /** Every mistake in what was typed, at once. */
    public static ShiftDetails typed(
            @Nullable String title,
            @Nullable String place,
            Supplier<TimeSpan> time,
            LongSupplier places,
            @Nullable UUID groupId,
            LongSupplier noticeHours) {
        Checks checks = new Checks();
        ShiftDetails details = new ShiftDetails(
                checks.text(TITLE, title),
                checks.text(PLACE, place),
                checks.attempt(() -> time.get().requirePossible(), new TimeSpan(Instant.EPOCH, Instant.EPOCH)),
                checks.attempt(() -> Fields.within("places", places.getAsLong(), 1, MOST_PLACES), 1),
                groupId,
                checks.attempt(() -> Fields.within("noticeHours", noticeHours.getAsLong(), 0, MOST_NOTICE_HOURS), 0));
        checks.refuseIfAny();
        return details;
    }

    /** The same shift on another day. */
    public ShiftDetails on(LocalDate day, ZoneId zone) {
        TimeSpan moved = time.daysLater(ChronoUnit.DAYS.between(time.dayIn(zone), day), zone);
        return new ShiftDetails(title, place, moved, places, groupId, noticeHours);
    }

    /** The same shift on each day of a recurrence. */
    public List<ShiftDetails> repeated(Recurrence recurrence, LocalDate lastDay, ZoneId zone) {
        List<ShiftDetails> series = recurrence
                .from(recurrence.start())
                .takeWhile(day -> !day.isAfter(lastDay))
                .limit(MOST_AT_ONCE + 1L)
                .map(day -> on(day, zone))
                .toList();
        if (series.isEmpty() || series.size() > MOST_AT_ONCE) {
            throw Violation.of("SHIFT.SERIES_LENGTH")
                    .at("lastDay")
                    .with("maximum", MOST_AT_ONCE)
                    .refusal();
        }
        return series;
    }

    public Instant deadline() {
        return time.start().minus(Duration.ofHours(noticeHours));
    }

    /** More places, say, is nothing that those who are signed up need to hear. */
    boolean isSameAppointmentAs(ShiftDetails other) {
        return title.equals(other.title)
                && place.equals(other.place)
                && time.equals(other.time)
                && noticeHours == other.noticeHours;
    }
}
