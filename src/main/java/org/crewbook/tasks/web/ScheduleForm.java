package org.crewbook.tasks.web;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.RecurrenceFields;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.tasks.application.query.ScheduleView;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.schedule.Chore;
import org.crewbook.tasks.domain.schedule.ChorePreset;
import org.jspecify.annotations.Nullable;

/**
 * The form of a schedule.
 *
 * @param nextId someone chosen in the menu, who joins the end of the rotation
 */
record ScheduleForm(
        @Nullable String title,
        @Nullable String description,
        @Merged(group = "dates") @Nullable String interval,
        @Merged(group = "dates") @Nullable String every,
        @Merged(group = "dates") @Nullable String weekdays,
        @Merged(group = "dates") @Nullable String start,
        @Nullable String rotation,
        @Nullable String nextId,
        @Nullable String paused,
        @Nullable String version,
        @Nullable String keepOneOpen,
        @Nullable String projectId,
        @Merged(asSet = true) @Nullable String labels,
        @Nullable String checklist) {

    /** Every week, from that day. */
    static ScheduleForm startingOn(LocalDate day) {
        return new ScheduleForm(
                null,
                null,
                "1",
                Recurrence.Every.WEEK.name(),
                null,
                day.toString(),
                null,
                null,
                null,
                null,
                "on",
                null,
                null,
                null);
    }

    static ScheduleForm of(ScheduleView saved) {
        Recurrence dates = saved.recurrence();
        return new ScheduleForm(
                saved.title(),
                saved.description(),
                Integer.toString(dates.interval()),
                dates.every().name(),
                RecurrenceFields.weekdaysOf(dates),
                dates.start().toString(),
                saved.rotation().stream().map(PersonId::toString).collect(Collectors.joining(",")),
                null,
                saved.paused() ? "on" : null,
                Long.toString(saved.version()),
                saved.keepOneOpen() ? "on" : null,
                Objects.toString(saved.projectId(), ""),
                String.join(", ", saved.labels()),
                String.join("\n", saved.checklist()));
    }

    List<String> people() {
        return Stream.concat(Form.valuesOf(rotation).stream(), Fields.given(nextId).stream())
                .toList();
    }

    /** With the chosen person added, and the one at that place, if any, taken out. */
    ScheduleForm rearranged(long without) {
        List<String> people = people();
        String kept = IntStream.range(0, people.size())
                .filter(place -> place != without)
                .mapToObj(people::get)
                .collect(Collectors.joining(","));
        return new ScheduleForm(
                title,
                description,
                interval,
                every,
                weekdays,
                start,
                kept,
                null,
                paused,
                version,
                keepOneOpen,
                projectId,
                labels,
                checklist);
    }

    /** A chore that fell on the weekday of its start moves with the start, unless the weekdays were changed too. */
    ScheduleForm followingStartOf(Recurrence saved) {
        String ownDay = saved.start().getDayOfWeek().name();
        boolean follows = RecurrenceFields.weekdaysOf(saved).equals(ownDay) && ownDay.equals(weekdays);
        return follows
                ? new ScheduleForm(
                        title,
                        description,
                        interval,
                        every,
                        null,
                        start,
                        rotation,
                        nextId,
                        paused,
                        version,
                        keepOneOpen,
                        projectId,
                        labels,
                        checklist)
                : this;
    }

    Chore chore() {
        List<PersonId> ids = people().stream()
                .map(id -> new PersonId(Fields.uuid("rotation", id)))
                .toList();
        return Chore.typed(
                        title,
                        description,
                        () -> RecurrenceFields.typed(every, interval, weekdays, start)
                                .read(),
                        ids)
                .keepingOneOpen(keepOneOpen != null)
                .startingWith(ChorePreset.typed(
                        Fields.uuidIfGiven("projectId", projectId),
                        Label.separate(labels),
                        requireNonNullElse(checklist, "")
                                .lines()
                                .filter(step -> !step.isBlank())
                                .toList()));
    }
}
