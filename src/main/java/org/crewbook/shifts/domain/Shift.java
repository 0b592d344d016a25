package org.crewbook.shifts.domain;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of work with some places. People take those, and then wait in the order in which they asked. It can be
 * changed or cancelled, and is never deleted. Only {@link Staffing} changes who is on its lists.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Shift {

    /** How long before the start its people are reminded. */
    public static final Duration REMINDER = Duration.ofDays(1);

    @Id
    private UUID id;

    private @Nullable UUID seriesId;
    private @Nullable UUID eventId;
    private String title = "";
    private String place = "";
    private Instant startsAt = Instant.EPOCH;
    private Instant endsAt = Instant.EPOCH;

    /** The start again, as a number for a list's cursor. */
    private long startSecond;

    private int places;
    private @Nullable UUID groupId;
    private int noticeHours;
    private boolean cancelled;

    @ElementCollection
    @CollectionTable(name = "sign_up", joinColumns = @JoinColumn(name = "shift_id"))
    @OrderColumn(name = "position")
    @OptimisticLock(excluded = true) // Signing up must not make a coordinator's edit stale.
    private List<SignUp> signUps = new ArrayList<>();

    @Version
    private @Nullable Long version;

    protected Shift() {}

    public Shift(ShiftDetails details, @Nullable UUID eventId, @Nullable UUID seriesId) {
        this.id = UUID.randomUUID();
        this.eventId = eventId;
        this.seriesId = seriesId;
        describe(details);
    }

    public UUID id() {
        return id;
    }

    public @Nullable UUID eventId() {
        return eventId;
    }

    public Optional<UUID> series() {
        return Optional.ofNullable(seriesId);
    }

    public long version() {
        return requireNonNullElse(version, 0L);
    }

    public TimeSpan time() {
        return new TimeSpan(startsAt, endsAt);
    }

    public ShiftDetails details() {
        return new ShiftDetails(title, place, time(), places, groupId, noticeHours);
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Those who have a place. */
    public List<PersonId> people() {
        return signUps.stream()
                .filter(signUp -> !signUp.waiting())
                .map(SignUp::personId)
                .toList();
    }

    public List<PersonId> waiting() {
        return signUps.stream().filter(SignUp::waiting).map(SignUp::personId).toList();
    }

    /** Those who have a place and have yet to be reminded. From now on they count as reminded. */
    public List<PersonId> takeUnreminded() {
        List<PersonId> due = signUps.stream()
                .filter(signUp -> !signUp.waiting() && !signUp.reminded())
                .map(SignUp::personId)
                .toList();
        signUps.replaceAll(signUp -> signUp.withReminded(!signUp.waiting()));
        return due;
    }

    /** Only someone who had a place can have been there, and only once it has begun. */
    public void requireCouldAttend(PersonId person, Instant now) {
        requireGoingAhead();
        requirePlaceOf(person);
        if (now.isBefore(startsAt)) {
            throw Violation.of("SHIFT.NOT_STARTED").refusal();
        }
    }

    void requireGoingAhead() {
        if (cancelled) {
            throw Violation.of("SHIFT.CANCELLED").with("title", title).refusal();
        }
    }

    void requirePlaceOf(PersonId person) {
        if (!people().contains(person)) {
            throw Violation.of("SHIFT.NOT_SIGNED_UP").refusal();
        }
    }

    boolean hasRoom() {
        return people().size() < places;
    }

    boolean hasEndedBy(Instant now) {
        return !now.isBefore(endsAt);
    }

    List<PersonId> everyone() {
        return signUps.stream().map(SignUp::personId).toList();
    }

    Optional<PersonId> whoAsks(PersonId taker) {
        return signUps.stream()
                .filter(signUp -> taker.equals(signUp.offeredTo()))
                .map(SignUp::personId)
                .findFirst();
    }

    /** Someone who gets a place at short notice needs no reminder. Nobody who has one can take another's. */
    void seat(PersonId person, Instant now) {
        drop(person);
        signUps.replaceAll(signUp -> person.equals(signUp.offeredTo()) ? signUp.withOffer(null) : signUp);
        signUps.add(new SignUp(person, false, null, isNear(now)));
    }

    void addToWaitingList(PersonId person) {
        signUps.add(new SignUp(person, true, null, false));
    }

    void drop(PersonId person) {
        signUps.removeIf(signUp -> signUp.personId().equals(person));
    }

    void noteOffer(PersonId holder, @Nullable PersonId taker) {
        signUps.replaceAll(signUp -> signUp.personId().equals(holder) ? signUp.withOffer(taker) : signUp);
    }

    void change(ShiftDetails details, Instant now) {
        boolean moved = !details.time().equals(time());
        describe(details);
        if (moved) {
            signUps.replaceAll(signUp -> signUp.withReminded(isNear(now)));
        }
    }

    void cancel() {
        cancelled = true;
    }

    private boolean isNear(Instant now) {
        return !now.plus(REMINDER).isBefore(startsAt);
    }

    private void describe(ShiftDetails details) {
        title = details.title();
        place = details.place();
        startsAt = details.time().start();
        endsAt = details.time().end();
        startSecond = startsAt.getEpochSecond();
        places = details.places();
        groupId = details.groupId();
        noticeHours = details.noticeHours();
    }
}
