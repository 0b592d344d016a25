package org.crewbook.ledger.domain.dues;

import java.util.Optional;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Money;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** What a plan charges, and when. */
public record PlanTerms(String name, Money amount, Recurrence recurrence) {

    public static final TextRule NAME = TextRule.line("name", 1, 80);

    public static PlanTerms typed(@Nullable String name, Supplier<Money> amount, Supplier<Recurrence> recurrence) {
        Checks checks = new Checks();
        String checkedName = checks.text(NAME, name);
        Optional<Money> price =
                checks.attempt(() -> Optional.of(amount.get().requirePositive("amount")), Optional.empty());
        Optional<Recurrence> dates = checks.attempt(() -> Optional.of(recurrence.get()), Optional.empty());
        checks.refuseIfAny();
        return new PlanTerms(checkedName, price.orElseThrow(), dates.orElseThrow());
    }
}
