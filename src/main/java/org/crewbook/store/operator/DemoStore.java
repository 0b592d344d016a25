package org.crewbook.store.operator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.store.application.StoreTermsService;
import org.crewbook.store.application.catalogue.CatalogueService;
import org.crewbook.store.application.order.FulfilmentService;
import org.crewbook.store.application.order.OrderRequest;
import org.crewbook.store.application.order.OrderService;
import org.crewbook.store.application.pricing.CustomerService;
import org.crewbook.store.application.pricing.ShippingZoneService;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.StoreTerms;
import org.crewbook.store.domain.catalogue.ProductDetails;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.pricing.Tier;
import org.crewbook.store.domain.shipping.ShippingZone;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Invented things to buy with money or with points, and a few orders. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(5)
class DemoStore implements DemoData {
    private static final int GRAMS = 300;

    private final CatalogueService catalogue;
    private final CustomerService customers;
    private final OrderService ordering;
    private final FulfilmentService fulfilment;
    private final ShippingZoneService zones;
    private final StoreTermsService terms;

    DemoStore(
            CatalogueService catalogue,
            CustomerService customers,
            OrderService ordering,
            ShippingZoneService zones,
            StoreTermsService terms,
            FulfilmentService fulfilment) {
        this.fulfilment = fulfilment;
        this.catalogue = catalogue;
        this.customers = customers;
        this.ordering = ordering;
        this.zones = zones;
        this.terms = terms;
    }

    @Override
    public void write(DemoScenario scenario) {
        Actor treasurer = scenario.person("tomas");
        scenario.goBack(0, 5);
        UUID kit = stock(
                treasurer,
                "Soldering starter kit",
                "An iron, a stand and lead-free solder.",
                "ELECTRONICS",
                "24.00 EUR",
                12);
        stock(treasurer, "Addressable LED strip", "One metre, sixty lights.", "ELECTRONICS", "8.50 EUR", 40);
        stock(treasurer, "Workshop apron", "Waxed canvas, with three pockets.", "CLOTHING", "32.00 EUR", 2);
        stock(treasurer, "Joinery notebook", "Twenty joints, drawn step by step.", "BOOKS", "9.00 EUR", 25);
        stock(treasurer, "Yard T-shirt", "A thank-you for volunteers.", "CLOTHING", "120 PTS", 15);
        UUID coffee = stock(treasurer, "Coffee token", "Good for one cup from the machine.", "FOOD", "10 PTS", 200);
        fillTheShelf(treasurer);
        customers.changeTier(treasurer, scenario.person("mina").id(), Tier.GOLD);
        buy(scenario.person("haruto"), kit, 1);
        UUID coffees = buy(scenario.person("lena"), coffee, 3);
        fulfilment.refund(treasurer, coffees, Optional.of(new Basket(Map.of(coffee, 1))), true, Optional.empty());
        terms.change(
                treasurer,
                new StoreTerms(
                        "1 Invented Lane, Exampletown",
                        "Invented Bank\nXX00 0000 0000 0000",
                        14,
                        OrderStatus.PENDING,
                        1000,
                        24,
                        false));
        UUID zone = zones.add(
                        treasurer,
                        new ShippingZone(
                                UUID.randomUUID(),
                                "Within the country",
                                "EUR",
                                List.of(
                                        new ShippingZone.Rate(1000, Money.ofStored("4.50 EUR")),
                                        new ShippingZone.Rate(10_000, Money.ofStored("7.90 EUR"))),
                                Money.ofStored("60.00 EUR")))
                .id();
        Actor lena = scenario.person("lena");
        ordering.place(
                lena,
                lena.id(),
                new Basket(Map.of(kit, 2)),
                new OrderRequest(
                        Optional.of(zone),
                        "Lena\n2 Invented Street\nExampletown",
                        PaymentMethod.BANK_TRANSFER,
                        Optional.empty(),
                        Optional.empty()));
        scenario.returnToThePresent();
    }

    private void fillTheShelf(Actor treasurer) {
        for (String snack : List.of("Chocolate bar", "Lemonade")) {
            catalogue.add(
                    treasurer,
                    new ProductDetails(
                            snack,
                            "Help yourself from the shelf.",
                            "FOOD",
                            Money.ofStored("1.20 EUR"),
                            GRAMS,
                            48,
                            false,
                            true));
        }
    }

    private UUID stock(Actor treasurer, String name, String description, String category, String price, int stock) {
        return catalogue
                .add(
                        treasurer,
                        new ProductDetails(name, description, category, Money.ofStored(price), GRAMS, stock, false))
                .id();
    }

    private UUID buy(Actor member, UUID product, int quantity) {
        return ordering.place(
                        member,
                        member.id(),
                        new Basket(Map.of(product, quantity)),
                        OrderRequest.pickUp(PaymentMethod.BALANCE))
                .id();
    }
}
