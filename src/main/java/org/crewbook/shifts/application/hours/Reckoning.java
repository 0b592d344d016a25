package org.crewbook.shifts.application.hours;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Violation;
import org.crewbook.shifts.domain.hours.Hours;
import org.jspecify.annotations.Nullable;

/** Hours turned into money, person by person, to be looked at before it is paid or charged. */
@Schema(name = "HoursReckoning")
public record Reckoning(List<Line> lines, Money total, String fingerprint) {

    /** One person's part. */
    @Schema(name = "HoursReckoningLine")
    public record Line(PersonName person, String hours, Money amount) {}

    /** Someone whose part rounds to nothing has no line. */
    static Reckoning of(List<PersonName> people, Function<PersonId, Hours> hours, Money rate) {
        rate.requirePositive("rate");
        List<Line> lines = people.stream()
                .map(person -> new Line(
                        person,
                        hours.apply(person.id()).toString(),
                        hours.apply(person.id()).at(rate)))
                .filter(line -> line.amount().isPositive())
                .toList();
        return new Reckoning(
                lines,
                lines.stream().map(Line::amount).reduce(Money.zero(rate.unit()), Money::plus),
                Secrets.hash(lines.stream()
                        .map(line -> line.person().id() + " " + line.amount())
                        .sorted()
                        .collect(Collectors.joining("\n"))));
    }

    /** Refuses if it is empty, or is not the one that was shown. */
    public Reckoning requireAsShown(@Nullable String shown) {
        if (shown != null && !shown.equals(fingerprint)) {
            throw changed();
        }
        if (lines.isEmpty()) {
            throw Violation.of("HOURS.NOTHING").refusal();
        }
        return this;
    }

    static Refusal changed() {
        return Violation.of("HOURS.CHANGED").refusal();
    }
}
