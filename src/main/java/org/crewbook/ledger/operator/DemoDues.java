package org.crewbook.ledger.operator;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.BankDetails;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.application.dues.DuesJob;
import org.crewbook.ledger.application.dues.IncomingPaymentService;
import org.crewbook.ledger.application.dues.OneOffChargeService;
import org.crewbook.ledger.application.dues.PlanService;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.ledger.domain.dues.ChargeTerms;
import org.crewbook.ledger.domain.dues.PlanTerms;
import org.crewbook.people.Audience;
import org.crewbook.people.Register;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.Unit;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A group's dues and a one-off charge in the demo, paid in cash, in part, or not yet. The IBAN is the standard's own example. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(8)
class DemoDues implements DemoData {

    private static final Unit EURO = Unit.currency("currency", "EUR");

    private final BankDetailsService bankDetails;
    private final PlanService plans;
    private final OneOffChargeService oneOffs;
    private final IncomingPaymentService payments;
    private final DuesJob dues;
    private final AccountQueries accounts;
    private final Register register;
    private final SettingsService settings;

    DemoDues(
            BankDetailsService bankDetails,
            PlanService plans,
            OneOffChargeService oneOffs,
            IncomingPaymentService payments,
            DuesJob dues,
            AccountQueries accounts,
            Register register,
            SettingsService settings) {
        this.bankDetails = bankDetails;
        this.plans = plans;
        this.oneOffs = oneOffs;
        this.payments = payments;
        this.dues = dues;
        this.accounts = accounts;
        this.register = register;
        this.settings = settings;
    }

    @Override
    public void write(DemoScenario scenario) {
        Actor treasurer = scenario.person("tomas");
        scenario.returnToThePresent();
        LocalDate today = settings.today();
        bankDetails.change(
                treasurer,
                BankDetails.typed(
                        "Tinker Yard (invented demo)",
                        "NL91 ABNA 0417 1643 00",
                        null,
                        "This account is invented. Send nothing to it."));
        UUID fund = accounts.funds(treasurer).stream()
                .filter(account -> account.name().equals("General fund"))
                .findFirst()
                .orElseThrow()
                .id();
        UUID laser = register.groups().stream()
                .filter(group -> group.name().equals("Laser-trained"))
                .findFirst()
                .orElseThrow()
                .id();
        Recurrence quarterly = new Recurrence(
                Recurrence.Every.MONTH, 3, Set.of(), today.plusMonths(1).withDayOfMonth(1));
        plans.createForGroup(
                treasurer,
                new PlanTerms("Laser upkeep", euros("12.00"), quarterly, ChargeTerms.USUAL_DAYS_TO_PAY),
                laser,
                fund);

        List<PersonId> travellers = Stream.of("mina", "ipek", "lena")
                .map(member -> scenario.person(member).id())
                .toList();
        ChargeTerms trip = new ChargeTerms(
                "Weekend at the Maker Faire",
                euros("240.00"),
                Optional.of(today.plusDays(ChargeTerms.USUAL_DAYS_TO_PAY)));
        List<ChargeView> charges = oneOffs.charge(treasurer, trip, new Audience.Chosen(travellers), fund);
        payments.receive(
                treasurer,
                charges.get(0).id(),
                new IncomingPaymentService.Payment(MoneySource.CASH, Optional.empty(), Optional.empty()),
                Optional.empty());
        payments.receive(
                treasurer,
                charges.get(1).id(),
                new IncomingPaymentService.Payment(MoneySource.BANK, Optional.of(euros("60.00")), Optional.empty()),
                Optional.empty());
        dues.run();
    }

    private static Money euros(String amount) {
        return Money.parse("amount", amount, EURO);
    }
}
