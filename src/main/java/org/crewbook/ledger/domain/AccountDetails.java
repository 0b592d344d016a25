package org.crewbook.ledger.domain;

import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to open an account.
 *
 * @param owner none for the organisation's own
 */
public record AccountDetails(
        String name, Unit unit, @Nullable PersonId owner) {

    public static final TextRule NAME = TextRule.line("name", 1, 80);

    public static AccountDetails typed(@Nullable String name, Supplier<Unit> currency, @Nullable PersonId owner) {
        Checks checks = new Checks();
        AccountDetails details =
                new AccountDetails(checks.text(NAME, name), checks.attempt(currency, new Unit("", 0)), owner);
        checks.refuseIfAny();
        return details;
    }
}
