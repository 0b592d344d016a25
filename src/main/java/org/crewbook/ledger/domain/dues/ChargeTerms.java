package org.crewbook.ledger.domain.dues;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * What a one-off charge asks of each payer.
 *
 * @param dueOn the last day on which it is not overdue; with none, it is overdue at once
 */
public record ChargeTerms(String text, Money amount, Optional<LocalDate> dueOn) {

    public static final TextRule TEXT = TextRule.line("text", 1, 80);

    /** What the forms suggest. */
    public static final int USUAL_DAYS_TO_PAY = 14;

    public static ChargeTerms typed(@Nullable String text, Supplier<Money> amount, @Nullable String dueOn) {
        Checks checks = new Checks();
        String title = checks.text(TEXT, text);
        Optional<Money> price =
                checks.attempt(() -> Optional.of(amount.get().requirePositive("amount")), Optional.empty());
        Optional<LocalDate> date = checks.attempt(() -> Fields.optionalDate("dueOn", dueOn), Optional.empty());
        checks.refuseIfAny();
        return new ChargeTerms(title, price.orElseThrow(), date);
    }
}
