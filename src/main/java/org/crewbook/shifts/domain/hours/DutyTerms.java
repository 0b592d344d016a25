package org.crewbook.shifts.domain.hours;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * So many hours in each month or year.
 *
 * @param groupId whom it asks; with none, all the members
 * @param firstDay its periods are counted from here
 */
public record DutyTerms(String name, @Nullable UUID groupId, Hours hours, Cadence cadence, LocalDate firstDay) {

    /** Short enough to stand in a charge's text beside the period. */
    public static final TextRule NAME = TextRule.line("name", 1, 50);

    /** How long a period is. */
    public enum Cadence {
        MONTH(ChronoUnit.MONTHS),
        YEAR(ChronoUnit.YEARS);

        private final ChronoUnit unit;

        Cadence(ChronoUnit unit) {
            this.unit = unit;
        }
    }

    public static DutyTerms typed(
            @Nullable String name,
            @Nullable UUID groupId,
            Supplier<Hours> hours,
            @Nullable String every,
            @Nullable String start) {
        Checks checks = new Checks();
        DutyTerms terms = new DutyTerms(
                checks.text(NAME, name),
                groupId,
                checks.attempt(hours, Hours.NONE),
                checks.attempt(() -> Fields.choice("every", every, Cadence.class), Cadence.MONTH),
                checks.attempt(() -> Fields.date("start", start), LocalDate.EPOCH));
        checks.refuseIfAny();
        return terms;
    }

    /** The period that has the day, or else the first. */
    public DutyPeriod periodOf(LocalDate day) {
        long passed = Math.max(0, cadence.unit.between(firstDay, day));
        // From 31 January, 28 February is not a month on, but it does begin a period.
        long count = day.isBefore(firstDay.plus(passed + 1, cadence.unit)) ? passed : passed + 1;
        return new DutyPeriod(
                firstDay.plus(count, cadence.unit),
                firstDay.plus(count + 1, cadence.unit).minusDays(1));
    }
}
