package org.crewbook.shifts.domain.hours;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crewbook.people.Addressee;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.SortKey;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Asks a group for hours, period after period. Someone owes the share of them that matches the days on which they were
 * a member and not exempt. Once a period is over, what is missing can be charged, once.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Duty {

    @Id
    private UUID id;

    private String name = "";
    private byte[] sortKey = {};
    private @Nullable UUID groupId;
    private BigDecimal hours = BigDecimal.ONE;

    @Enumerated(EnumType.STRING)
    private DutyTerms.Cadence cadence;

    private LocalDate firstDay;
    private LocalDate createdOn;

    @ElementCollection
    @CollectionTable(name = "duty_exemption", joinColumns = @JoinColumn(name = "duty_id"))
    @OrderColumn(name = "position")
    private List<Exemption> exemptions = new ArrayList<>();

    /** The first days of the periods that have been charged for. */
    @ElementCollection
    @CollectionTable(name = "duty_settlement", joinColumns = @JoinColumn(name = "duty_id"))
    @Column(name = "first_day")
    private Set<LocalDate> settled = new HashSet<>();

    @Version
    private @Nullable Long version;

    protected Duty() {}

    public Duty(DutyTerms terms, LocalDate today) {
        this.createdOn = today;
        this.id = UUID.randomUUID();
        this.cadence = terms.cadence();
        this.firstDay = terms.firstDay();
        change(terms);
    }

    public UUID id() {
        return id;
    }

    public long version() {
        return requireNonNullElse(version, 0L);
    }

    public DutyTerms terms() {
        return new DutyTerms(name, groupId, new Hours(hours), cadence, firstDay);
    }

    public List<Exemption> exemptions() {
        return List.copyOf(exemptions);
    }

    /** Other periods would let the same days be charged again. */
    public void change(DutyTerms terms) {
        if (!settled.isEmpty()
                && (terms.cadence() != cadence || !terms.firstDay().equals(firstDay))) {
            throw Violation.of("DUTY.PERIODS_FIXED").at("start").refusal();
        }
        name = terms.name();
        sortKey = SortKey.of(name);
        groupId = terms.groupId();
        hours = terms.hours().value();
        cadence = terms.cadence();
        firstDay = terms.firstDay();
    }

    public void exempt(Exemption exemption) {
        exemptions.add(exemption);
    }

    /** Someone who joins its group owes nothing for the days before, unless the duty itself is new today. */
    public void noteJoined(PersonId person, LocalDate today) {
        if (today.isAfter(createdOn) && today.isAfter(firstDay)) {
            exempt(Exemption.of(person, firstDay, today.minusDays(1)));
        }
    }

    public void dropExemption(UUID exemptionId) {
        exemptions.removeIf(exemption -> exemption.id().equals(exemptionId));
    }

    /** What each member of its group owes in a period. */
    public Function<Addressee, Hours> askedIn(DutyPeriod period) {
        Map<PersonId, List<Exemption>> byPerson =
                exemptions.stream().collect(Collectors.groupingBy(Exemption::personId));
        return member -> new Hours(hours)
                .share(
                        period.days()
                                .filter(member::wasMemberOn)
                                .filter(day -> byPerson.getOrDefault(member.id(), List.of()).stream()
                                        .noneMatch(exemption -> exemption.covers(day)))
                                .count(),
                        period.length());
    }

    public boolean isSettled(DutyPeriod period) {
        return settled.contains(period.first());
    }

    public void requireCanSettle(DutyPeriod period, LocalDate today) {
        if (!today.isAfter(period.last())) {
            throw Violation.of("DUTY.PERIOD_NOT_OVER")
                    .with("last", period.last())
                    .refusal();
        }
        if (isSettled(period)) {
            throw Violation.of("DUTY.ALREADY_SETTLED").refusal();
        }
    }

    public void settle(DutyPeriod period, LocalDate today) {
        requireCanSettle(period, today);
        settled.add(period.first());
    }
}
