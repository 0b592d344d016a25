package org.crewbook.shifts.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shifts.domain.ShiftDetails;
import org.crewbook.shifts.domain.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * A shift and who is in it.
 *
 * @param groupId the group that it needs
 * @param noticeHours how long before the start someone can still leave without handing over
 * @param waiting in the order in which they move up
 */
@Schema(name = "Shift")
public record ShiftView(
        UUID id,
        String title,
        String place,
        Instant start,
        Instant end,
        int places,
        @Nullable UUID groupId,
        @Nullable String group,
        int noticeHours,
        @Nullable UUID eventId,
        @Nullable String event,
        @Nullable UUID seriesId,
        boolean cancelled,
        List<Participant> people,
        List<Participant> waiting,
        long version) {

    /**
     * Someone on a shift's lists.
     *
     * @param offeredTo whom they have asked to take their place
     * @param hours what a coordinator has confirmed
     */
    @Schema(name = "ShiftParticipant")
    public record Participant(
            PersonId id,
            String name,
            @Nullable Integer namesake,
            @Nullable PersonName offeredTo,
            @Nullable String hours) {

        public String label() {
            return new PersonName(id, name, namesake).label();
        }
    }

    public ShiftDetails details() {
        return new ShiftDetails(title, place, new TimeSpan(start, end), places, groupId, noticeHours);
    }

    public int missing() {
        return cancelled ? 0 : places - people.size();
    }

    public Optional<Participant> placeOf(PersonId person) {
        return people.stream().filter(one -> one.id().equals(person)).findFirst();
    }

    public boolean isAwaitedBy(PersonId person) {
        return waiting.stream().anyMatch(one -> one.id().equals(person));
    }

    public Optional<Participant> whoAsks(PersonId taker) {
        return people.stream()
                .filter(one -> one.offeredTo() != null && one.offeredTo().id().equals(taker))
                .findFirst();
    }

    ShiftView with(List<Participant> placed, List<Participant> inLine) {
        return new ShiftView(
                id,
                title,
                place,
                start,
                end,
                places,
                groupId,
                group,
                noticeHours,
                eventId,
                event,
                seriesId,
                cancelled,
                placed,
                inLine,
                version);
    }
}
