package org.crewbook.shifts.application.hours;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.PersonName;
import org.crewbook.shifts.domain.hours.DutyTerms;
import org.jspecify.annotations.Nullable;

/**
 * A duty.
 *
 * @param groupId whom it asks; with none, all the members
 */
@Schema(name = "Duty")
public record DutyView(
        UUID id,
        String name,
        @Nullable UUID groupId,
        @Nullable String group,
        String hours,
        DutyTerms.Cadence every,
        LocalDate start,
        long version) {

    /**
     * How a duty stands in one period.
     *
     * @param members those who are furthest behind come first
     * @param settled whether its missing hours have been charged
     */
    @Schema(name = "DutyStanding")
    public record Standing(
            DutyView duty,
            LocalDate from,
            LocalDate to,
            boolean settled,
            List<Member> members,
            List<Exempted> exemptions) {

        public long behind() {
            return members.stream().filter(Member::behind).count();
        }
    }

    /**
     * One member's hours in a period.
     *
     * @param waiting what they have logged and nobody has decided on
     */
    @Schema(name = "DutyMember")
    public record Member(
            PersonName person, String asked, String worked, String missing, String waiting, boolean behind) {

        public boolean hasWaiting() {
            return new BigDecimal(waiting).signum() > 0;
        }
    }

    /** Someone's exemption. */
    @Schema(name = "DutyExemption")
    public record Exempted(
            UUID id,
            PersonName person,
            LocalDate start,
            @Nullable LocalDate end) {}
}
