package org.crewbook.shifts.domain.hours;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Hours that someone worked: in a shift, as its coordinator confirmed, or elsewhere, as they say themselves. They count
 * once they are approved, are paid at most once, and cannot change while they are paid.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class WorkEntry {

    /** Whether they count. */
    public enum Status {
        SUBMITTED,
        APPROVED,
        DECLINED
    }

    /** What someone says that they did. */
    public record Work(LocalDate day, Hours hours, String text) {

        public static final TextRule TEXT = TextRule.line("text", 1, 200);

        public static Work typed(@Nullable String date, Supplier<Hours> hours, @Nullable String text) {
            Checks checks = new Checks();
            Work work = new Work(
                    checks.attempt(() -> Fields.date("date", date), LocalDate.EPOCH),
                    checks.attempt(hours, Hours.NONE),
                    checks.text(TEXT, text));
            checks.refuseIfAny();
            return work;
        }
    }

    @Id
    private UUID id;

    private PersonId personId;
    private @Nullable UUID shiftId;
    private LocalDate workedOn;
    private BigDecimal hours;
    private String text;

    @Enumerated(EnumType.STRING)
    private Status status;

    private @Nullable PersonId decidedBy;
    private @Nullable UUID transferId;

    @Version
    private @Nullable Long version;

    protected WorkEntry() {}

    private WorkEntry(PersonId person, Work work, @Nullable UUID shiftId) {
        this.id = UUID.randomUUID();
        this.personId = person;
        this.shiftId = shiftId;
        this.workedOn = work.day();
        this.hours = work.hours().value();
        this.text = work.text();
        this.status = Status.SUBMITTED;
    }

    public static WorkEntry logged(PersonId person, Work work, LocalDate today) {
        if (work.day().isAfter(today)) {
            throw Violation.of("HOURS.IN_FUTURE").at("date").refusal();
        }
        return new WorkEntry(person, work, null);
    }

    /** With nobody to vouch for them, they wait like logged work. */
    public static WorkEntry attended(PersonId person, UUID shiftId, Work work, Optional<PersonId> confirmedBy) {
        WorkEntry entry = new WorkEntry(person, work, shiftId);
        confirmedBy.ifPresent(coordinator -> entry.decide(Status.APPROVED, coordinator));
        return entry;
    }

    public UUID id() {
        return id;
    }

    public PersonId person() {
        return personId;
    }

    public Optional<UUID> shift() {
        return Optional.ofNullable(shiftId);
    }

    public String text() {
        return text;
    }

    public Hours hours() {
        return new Hours(hours);
    }

    public boolean isSubmitted() {
        return status == Status.SUBMITTED;
    }

    public void decide(Status decision, PersonId coordinator) {
        if (!isSubmitted()) {
            throw Violation.of("HOURS.ALREADY_DECIDED").refusal();
        }
        status = decision;
        decidedBy = coordinator;
    }

    /** Attendance that is confirmed again replaces the hours, and never adds to them. Returns whether that changes anything. */
    public boolean correct(Hours right, Optional<PersonId> confirmedBy) {
        if (right.equals(hours()) && (status == Status.APPROVED || confirmedBy.isEmpty())) {
            return false;
        }
        requireUnpaid();
        hours = right.value();
        status = Status.SUBMITTED;
        confirmedBy.ifPresent(coordinator -> decide(Status.APPROVED, coordinator));
        return true;
    }

    public void requireUnpaid() {
        if (transferId != null) {
            throw Violation.of("HOURS.ALREADY_PAID").refusal();
        }
    }

    public void notePaidBy(UUID transfer) {
        requireUnpaid();
        transferId = transfer;
    }

    public void notePaymentUndone() {
        transferId = null;
    }
}
