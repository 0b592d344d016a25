package org.crewbook.store.application.order;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.store.application.catalogue.CatalogueService;
import org.crewbook.store.application.pricing.QuoteService;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.InventoryAllocation;
import org.crewbook.store.domain.catalogue.ProductRepository;
import org.crewbook.store.domain.pricing.PricedLine;
import org.crewbook.store.domain.pricing.Quote;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each person's cart. It is in the database, so it outlasts signing out. It reserves nothing. */
@Service
public class CartService {
    private static final String OF_ONE = " WHERE person_id = ? AND product_id = ?";

    /** A product that was retired while it was in the cart. It is shown until it is removed, and is never ordered. */
    @Schema(name = "RetiredCartLine")
    public record Retired(UUID productId, String name) {}

    private final ProductRepository products;
    private final InventoryAllocation inventory;
    private final JdbcClient jdbc;
    private final PeopleDirectory people;
    private final CatalogueService catalogue;
    private final QuoteService quotes;
    private final OrderService ordering;

    CartService(
            JdbcClient jdbc,
            PeopleDirectory people,
            CatalogueService catalogue,
            QuoteService quotes,
            OrderService ordering,
            ProductRepository products,
            InventoryAllocation inventory) {
        this.products = products;
        this.inventory = inventory;
        this.jdbc = jdbc;
        this.people = people;
        this.catalogue = catalogue;
        this.quotes = quotes;
        this.ordering = ordering;
    }

    public List<PricedLine> lines(Actor actor) {
        List<Basket.Item> items = items(actor);
        return items.isEmpty() ? List.of() : quotes.lines(actor, Basket.of(items));
    }

    public List<Retired> retired(Actor actor) {
        return jdbc.sql(
                        "SELECT c.product_id, p.name FROM cart_line c JOIN product p ON p.id = c.product_id WHERE c.person_id = ? AND p.retired ORDER BY c.position")
                .param(actor.id().value())
                .query(Retired.class)
                .list();
    }

    /** What has sold out, wholly or partly, since it was put in. */
    @Transactional(readOnly = true)
    public List<Violation> shortages(Actor actor) {
        List<Basket.Item> items = items(actor);
        return items.isEmpty() ? List.of() : shortagesOf(Basket.of(items));
    }

    public Quote quote(Actor actor, Optional<UUID> zoneId) {
        return quotes.quote(actor, actor.id(), Basket.of(items(actor)), zoneId);
    }

    @Transactional
    public void add(Actor actor, UUID productId, long quantity) {
        people.hold("customerId", actor.id());
        put(actor, productId, quantityOf(actor, productId) + Basket.quantity(quantity));
    }

    /** All of them or none. */
    @Transactional
    public void putAll(Actor actor, Map<UUID, Long> quantities) {
        quantities.forEach((product, quantity) -> {
            if (quantity == 0) {
                remove(actor, product);
            } else {
                put(actor, product, quantity);
            }
        });
    }

    @Transactional
    public void put(Actor actor, UUID productId, long quantity) {
        people.hold("customerId", actor.id());
        if (catalogue.get(productId).retired()) {
            throw Violation.of("ORDER.PRODUCT_NOT_FOUND").refusal();
        }
        // Taking some out is never refused, however many are left.
        if (quantity > quantityOf(actor, productId)) {
            Refusal.ifAny(shortagesOf(Basket.of(List.of(new Basket.Item(productId, quantity)))).stream()
                    .map(shortage -> shortage.at("quantity"))
                    .toList());
        }
        List<Object> line = List.of(Basket.quantity(quantity), actor.id().value(), productId);
        if (jdbc.sql("UPDATE cart_line SET quantity = ?" + OF_ONE).params(line).update() == 0) {
            if (items(actor).size() >= Basket.MOST_LINES) {
                throw Fields.tooMany("lines", Basket.MOST_LINES);
            }
            jdbc.sql("INSERT INTO cart_line (quantity, person_id, product_id) VALUES (?, ?, ?)")
                    .params(line)
                    .update();
        }
    }

    @Transactional
    public void remove(Actor actor, UUID productId) {
        jdbc.sql("DELETE FROM cart_line" + OF_ONE)
                .params(actor.id().value(), productId)
                .update();
    }

    /** Orders what is in the cart, and empties it. If the customer was shown a cart, it must still be that one. */
    @Transactional
    public OrderView checkOut(Actor actor, OrderRequest request, Optional<Basket> shown) {
        people.hold("customerId", actor.id());
        Basket basket = Basket.of(items(actor));
        shown.ifPresent(basket::requireSameAs);
        OrderView order = ordering.place(actor, actor.id(), basket, request);
        jdbc.sql("DELETE FROM cart_line WHERE person_id = ?")
                .param(actor.id().value())
                .update();
        return order;
    }

    private long quantityOf(Actor actor, UUID productId) {
        return jdbc.sql("SELECT quantity FROM cart_line" + OF_ONE)
                .params(actor.id().value(), productId)
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    private List<Violation> shortagesOf(Basket basket) {
        return inventory.shortages(products.findByIdIn(basket.quantities().keySet()), basket);
    }

    private List<Basket.Item> items(Actor actor) {
        return jdbc.sql(
                        "SELECT c.product_id, c.quantity FROM cart_line c JOIN product p ON p.id = c.product_id WHERE c.person_id = ? AND NOT p.retired ORDER BY c.position")
                .param(actor.id().value())
                .query((row, number) -> new Basket.Item(Columns.uuid(row, "product_id"), row.getLong("quantity")))
                .list();
    }
}
