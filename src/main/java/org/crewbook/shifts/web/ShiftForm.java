package org.crewbook.shifts.web;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.function.Supplier;
import org.crewbook.platform.pages.Merged;
import org.crewbook.shared.Fields;
import org.crewbook.shifts.application.ShiftView;
import org.crewbook.shifts.domain.ShiftDetails;
import org.crewbook.shifts.domain.TimeSpan;
import org.jspecify.annotations.Nullable;

/** A shift as it is typed: a day, and two times on the organisation's clock. */
record ShiftForm(
        @Nullable String title,
        @Nullable String place,
        @Merged(group = "time") @Nullable String date,
        @Merged(group = "time") @Nullable String startTime,
        @Merged(group = "time") @Nullable String endTime,
        @Nullable String places,
        @Nullable String groupId,
        @Nullable String noticeHours,
        @Nullable String version) {

    static ShiftForm of(ShiftView shift, ZoneId zone) {
        LocalDateTime start = LocalDateTime.ofInstant(shift.start(), zone).truncatedTo(ChronoUnit.MINUTES);
        return new ShiftForm(
                shift.title(),
                shift.place(),
                start.toLocalDate().toString(),
                start.toLocalTime().toString(),
                LocalTime.ofInstant(shift.end(), zone)
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString(),
                Integer.toString(shift.places()),
                Objects.toString(shift.groupId(), ""),
                shift.noticeHours() == 0 ? "" : Integer.toString(shift.noticeHours()),
                Long.toString(shift.version()));
    }

    ShiftDetails read(ZoneId zone) {
        return read(() -> TimeSpan.on(
                Fields.date("date", date), Fields.time("startTime", startTime), Fields.time("endTime", endTime), zone));
    }

    /** A shift of over a day, which the form cannot describe, keeps its times unless they are changed. */
    ShiftDetails readAsChangeOf(ShiftView saved, ZoneId zone) {
        ShiftForm shown = of(saved, zone);
        boolean sameTimes = Objects.equals(date, shown.date)
                && Objects.equals(startTime, shown.startTime)
                && Objects.equals(endTime, shown.endTime);
        return sameTimes ? read(saved.details()::time) : read(zone);
    }

    private ShiftDetails read(Supplier<TimeSpan> time) {
        return ShiftDetails.typed(
                title,
                place,
                time,
                () -> Fields.number("places", places),
                Fields.uuidIfGiven("groupId", groupId),
                () -> Fields.number("noticeHours", Fields.given(noticeHours).orElse("0")));
    }
}
