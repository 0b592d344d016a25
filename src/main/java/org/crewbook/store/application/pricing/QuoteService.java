package org.crewbook.store.application.pricing;

import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.catalogue.ProductRepository;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.PriceList;
import org.crewbook.store.domain.pricing.PricedLine;
import org.crewbook.store.domain.pricing.PricingService;
import org.crewbook.store.domain.pricing.Quote;
import org.crewbook.store.domain.shipping.ShippingService;
import org.crewbook.store.domain.shipping.ShippingZone;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Says what something would cost now. It reserves nothing. */
@Service
@Transactional(readOnly = true)
public class QuoteService {
    private final ProductRepository products;
    private final CustomerService customers;
    private final PriceListService priceLists;
    private final PricingService pricing;
    private final SettingsService settings;
    private final Clock clock;
    private final ShippingZoneService zones;
    private final ShippingService shipping;

    QuoteService(
            ProductRepository products,
            CustomerService customers,
            PriceListService priceLists,
            PricingService pricing,
            SettingsService settings,
            Clock clock,
            ShippingZoneService zones,
            ShippingService shipping) {
        this.products = products;
        this.customers = customers;
        this.priceLists = priceLists;
        this.pricing = pricing;
        this.settings = settings;
        this.clock = clock;
        this.zones = zones;
        this.shipping = shipping;
    }

    public Quote quote(Actor actor, PersonId customer, Basket basket, Optional<UUID> zoneId) {
        return quote(
                customers.require(actor, customer),
                basket,
                products.findByIdIn(basket.quantities().keySet()),
                zoneId.map(zones::require));
    }

    /** To be picked up. */
    public Quote quote(Customer customer, Basket basket) {
        return quote(customer, basket, products.findByIdIn(basket.quantities().keySet()), Optional.empty());
    }

    /** Each line by itself, even if they could not be ordered together. */
    public List<PricedLine> lines(Actor actor, Basket basket) {
        Customer customer = customers.require(actor, actor.id());
        PriceList list = priceLists.current();
        List<UUID> inOrder = List.copyOf(basket.quantities().keySet());
        return products.findByIdIn(inOrder).stream()
                .sorted(Comparator.comparingInt(product -> inOrder.indexOf(product.id())))
                .map(product -> pricing.price(product, basket.quantityOf(product.id()), customer, list, now()))
                .toList();
    }

    public Quote quote(Customer customer, Basket basket, List<Product> among, Optional<ShippingZone> zone) {
        Quote goods = pricing.quote(basket, among, customer, priceLists.current(), now());
        return zone.map(to -> shipping.ship(goods, basket, among, to)).orElse(goods);
    }

    public ShippingZone zone(UUID id) {
        return zones.require(id);
    }

    private ZonedDateTime now() {
        return clock.instant().atZone(settings.current().timeZone());
    }
}
