package org.crewbook.ledger.domain.dues;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * What a plan charges, and when.
 *
 * @param daysToPay with none, a charge that cannot be paid at once is in arrears
 */
public record PlanTerms(
        String name,
        Money amount,
        Recurrence recurrence,
        @Nullable Integer daysToPay) {

    private static final int MOST_DAYS_TO_PAY = 365;

    public static final TextRule NAME = TextRule.line("name", 1, 80);

    public static @Nullable Integer days(@Nullable Object typed) {
        return Fields.given(Objects.toString(typed, null))
                .map(text -> Fields.within("daysToPay", Fields.number("daysToPay", text), 0, MOST_DAYS_TO_PAY))
                .orElse(null);
    }

    public static PlanTerms typed(
            @Nullable String name,
            Supplier<Money> amount,
            Supplier<Recurrence> recurrence,
            @Nullable Object daysToPay) {
        Checks checks = new Checks();
        String checkedName = checks.text(NAME, name);
        Optional<Money> price =
                checks.attempt(() -> Optional.of(amount.get().requirePositive("amount")), Optional.empty());
        Optional<Recurrence> dates = checks.attempt(() -> Optional.of(recurrence.get()), Optional.empty());
        checks.run(() -> days(daysToPay));
        checks.refuseIfAny();
        return new PlanTerms(checkedName, price.orElseThrow(), dates.orElseThrow(), days(daysToPay));
    }
}
