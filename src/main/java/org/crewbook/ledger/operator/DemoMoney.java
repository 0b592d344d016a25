package org.crewbook.ledger.operator;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.crewbook.ledger.application.AccountService;
import org.crewbook.ledger.application.CashOrder;
import org.crewbook.ledger.application.TransferOrder;
import org.crewbook.ledger.application.TransferService;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.platform.operator.DemoChapter;
import org.crewbook.platform.operator.DemoStory;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Some weeks of invented payments in the demo's makerspace. */
@Component
@Profile(DemoStory.PROFILE)
@Order(2)
class DemoMoney implements DemoChapter {

    private static final Unit EURO = Unit.currency("currency", "EUR");

    private final AccountService accounts;
    private final TransferService transfers;

    DemoMoney(AccountService accounts, TransferService transfers) {
        this.accounts = accounts;
        this.transfers = transfers;
    }

    @Override
    public void write(DemoStory story) {
        Actor treasurer = story.person("tomas");
        story.goBack(60, 310);
        UUID general = accounts.open(treasurer, new AccountDetails("General fund", EURO, null))
                .id();
        UUID materials = accounts.open(treasurer, new AccountDetails("Materials", EURO, null))
                .id();
        UUID tools = accounts.open(treasurer, new AccountDetails("New tools fund", EURO, null))
                .id();
        accounts.record(treasurer, general, new CashOrder(CashMovement.DEPOSIT, euros("4250.00"), "Opening balance"));
        Map<String, UUID> tabs = new HashMap<>();
        for (String member : List.of("ada", "tomas", "mina", "ipek", "haruto", "lena", "sam")) {
            tabs.put(
                    member,
                    accounts.open(
                                    treasurer,
                                    new AccountDetails(
                                            "Workshop tab",
                                            EURO,
                                            story.person(member).id()))
                            .id());
            accounts.record(
                    treasurer,
                    requireNonNull(tabs.get(member)),
                    new CashOrder(CashMovement.DEPOSIT, euros("120.00"), "Bank transfer"));
        }
        Function<String, UUID> tab = member -> requireNonNull(tabs.get(member));

        story.goBack(41, 95);
        pay(treasurer, general, tools, "750.00", "Set aside for a CNC router");
        story.goBack(30, 140);
        accounts.record(treasurer, general, new CashOrder(CashMovement.WITHDRAWAL, euros("980.00"), "Rent"));
        story.goBack(22, 410);
        pay(story.person("mina"), tab.apply("mina"), materials, "18.40", "Two sheets of birch ply");
        story.goBack(16, 35);
        pay(story.person("haruto"), tab.apply("haruto"), materials, "23.00", "A spool of PETG");
        story.goBack(9, 260);
        pay(treasurer, tab.apply("sam"), materials, "7.50", "Sanding discs");
        story.goBack(5, 185);
        pay(treasurer, general, tab.apply("mina"), "42.95", "Refund for a laser lens");
        story.goBack(2, 50);
        pay(story.person("ipek"), tab.apply("ipek"), tab.apply("mina"), "12.00", "Pizza at the open evening");
        story.goBack(1, 120);
        pay(story.person("lena"), tab.apply("lena"), tools, "25.00", "Towards the router");
    }

    private void pay(Actor actor, UUID from, UUID to, String amount, String note) {
        transfers.transfer(actor, new TransferOrder(from, to, euros(amount), note));
    }

    private static Money euros(String amount) {
        return new Money(new BigDecimal(amount), EURO);
    }
}
