package org.crewbook.ledger.operator;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.application.dues.DuesJob;
import org.crewbook.ledger.application.dues.PlanService;
import org.crewbook.ledger.application.transfer.RuleService;
import org.crewbook.ledger.application.transfer.TransferCommand;
import org.crewbook.ledger.application.transfer.TransferService;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.dues.PlanTerms;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Some months of invented payments in the demo's makerspace: dues, a transfer in review, and a reconciled statement. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(3)
class DemoMoney implements DemoData {

    private static final Unit EURO = Unit.currency("currency", "EUR");

    private final AccountService accounts;
    private final TransferService transfers;
    private final RuleService rules;
    private final PlanService plans;
    private final DuesJob dues;
    private final DemoBank bank;
    private final DemoUnits units;
    private final SettingsService settings;

    DemoMoney(
            AccountService accounts,
            TransferService transfers,
            RuleService rules,
            PlanService plans,
            DuesJob dues,
            DemoBank bank,
            DemoUnits units,
            SettingsService settings) {
        this.accounts = accounts;
        this.transfers = transfers;
        this.rules = rules;
        this.plans = plans;
        this.dues = dues;
        this.bank = bank;
        this.units = units;
        this.settings = settings;
    }

    @Override
    public void write(DemoScenario scenario) {
        Actor treasurer = scenario.person("tomas");
        scenario.goBack(60, 310);
        UUID general = open(treasurer, "General fund", null, "4250.00", "Opening balance");
        UUID materials = accounts.open(treasurer, new AccountDetails("Materials", EURO, null))
                .id();
        UUID tools = accounts.open(treasurer, new AccountDetails("New tools fund", EURO, null))
                .id();
        Map<String, UUID> tabs = new HashMap<>();
        List.of("ada", "tomas", "mina", "ipek", "haruto", "lena", "sam")
                .forEach(member -> tabs.put(
                        member,
                        open(
                                treasurer,
                                "Workshop tab",
                                scenario.person(member).id(),
                                member.equals("sam") ? "35.00" : "120.00",
                                "Bank transfer")));
        Function<String, UUID> tab = member -> requireNonNull(tabs.get(member));
        units.add(treasurer);

        scenario.goBack(41, 95);
        pay(treasurer, general, tools, "750.00", "Set aside for a CNC router");
        scenario.goBack(36, 600);
        plans.create(
                treasurer,
                new PlanTerms(
                        "Membership",
                        euros("25.00"),
                        new Recurrence(Recurrence.Every.MONTH, 1, Set.of(), settings.today()),
                        null),
                Optional.empty(),
                general);
        dues.run();
        scenario.goBack(20, 140);
        accounts.record(treasurer, general, new CashOrder(CashMovement.WITHDRAWAL, euros("980.00"), "Rent R-2041"));
        scenario.goBack(18, 410);
        pay(scenario.person("mina"), tab.apply("mina"), materials, "18.40", "Two sheets of birch ply");
        scenario.goBack(12, 35);
        accounts.record(treasurer, tools, new CashOrder(CashMovement.DEPOSIT, euros("300.00"), "Neighbourhood grant"));
        pay(scenario.person("haruto"), tab.apply("haruto"), materials, "23.00", "A spool of PETG");
        scenario.goBack(4, 600);
        dues.run();
        pay(treasurer, general, tab.apply("mina"), "42.95", "Refund for a laser lens");
        scenario.goBack(2, 50);
        pay(scenario.person("ipek"), tab.apply("ipek"), tab.apply("mina"), "12.00", "Pizza at the open evening");

        scenario.goBack(0, 120);
        rules.change(
                treasurer,
                TransferRules.typed(
                        EURO, new TransferRules.Texts("2000", null, "5000", "500", null, null), Money::parse));
        pay(scenario.person("ada"), general, tools, "1200.00", "The rest of the CNC router");
        scenario.returnToThePresent();
        bank.reconcile(treasurer, EURO, general);
    }

    private UUID open(Actor treasurer, String name, @Nullable PersonId owner, String amount, String note) {
        UUID id =
                accounts.open(treasurer, new AccountDetails(name, EURO, owner)).id();
        accounts.record(treasurer, id, new CashOrder(CashMovement.DEPOSIT, euros(amount), note));
        return id;
    }

    private void pay(Actor actor, UUID from, UUID to, String amount, String note) {
        transfers.transfer(actor, TransferCommand.plain(from, to, euros(amount), note));
    }

    private static Money euros(String amount) {
        return new Money(new BigDecimal(amount), EURO);
    }
}
