package org.crewbook.store.operator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.operator.DemoChapter;
import org.crewbook.platform.operator.DemoStory;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.store.application.Terms;
import org.crewbook.store.application.catalogue.Catalogue;
import org.crewbook.store.application.order.Fulfilment;
import org.crewbook.store.application.order.OrderRequest;
import org.crewbook.store.application.order.Ordering;
import org.crewbook.store.application.pricing.Customers;
import org.crewbook.store.application.pricing.ShippingZones;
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
@Profile(DemoStory.PROFILE)
@Order(5)
class DemoStore implements DemoChapter {
    private static final int GRAMS = 300;

    private final Catalogue catalogue;
    private final Customers customers;
    private final Ordering ordering;
    private final Fulfilment fulfilment;
    private final ShippingZones zones;
    private final Terms terms;

    DemoStore(
            Catalogue catalogue,
            Customers customers,
            Ordering ordering,
            ShippingZones zones,
            Terms terms,
            Fulfilment fulfilment) {
        this.fulfilment = fulfilment;
        this.catalogue = catalogue;
        this.customers = customers;
        this.ordering = ordering;
        this.zones = zones;
        this.terms = terms;
    }

    @Override
    public void write(DemoStory story) {
        Actor treasurer = story.person("tomas");
        story.goBack(0, 5);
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
        customers.changeTier(treasurer, story.person("mina").id(), Tier.GOLD);
        buy(story.person("haruto"), kit, 1);
        UUID coffees = buy(story.person("lena"), coffee, 3);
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
        Actor lena = story.person("lena");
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
        story.returnToThePresent();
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
