package org.crewbook.ledger.operator;

import java.math.BigDecimal;
import java.util.UUID;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.application.StandingOverdraftService;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** The demo's own units: hours that anyone may overdraw a little, and a budget of points. */
@Component
@Profile(DemoScenario.PROFILE)
class DemoUnits {

    private final UnitService units;
    private final AccountService accounts;
    private final StandingOverdraftService standing;

    DemoUnits(UnitService units, AccountService accounts, StandingOverdraftService standing) {
        this.units = units;
        this.accounts = accounts;
        this.standing = standing;
    }

    void add(Actor treasurer) {
        standing.set(
                treasurer,
                new Money(
                        BigDecimal.TEN,
                        new Unit(
                                units.add(treasurer, "HOURS", "Time bank hours", 2)
                                        .code(),
                                2)));
        Unit points = new Unit(units.add(treasurer, "PTS", "Points", 0).code(), 0);
        UUID pool = accounts.open(treasurer, new AccountDetails("Volunteer points", points, null))
                .id();
        accounts.record(
                treasurer,
                pool,
                new CashOrder(CashMovement.DEPOSIT, new Money(BigDecimal.valueOf(5000), points), "This year's budget"));
    }
}
