package org.crewbook.store.domain;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** How many of which products, in the order first named. */
public record Basket(Map<UUID, Integer> quantities) {
    public static final int MOST_OF_ONE = 10_000;
    public static final int MOST_LINES = 100;

    /** A line as it was sent. */
    public record Item(@Nullable UUID productId, @Nullable Long quantity) {}

    /** A product that is named twice makes one line, so that stock and volume discounts see the whole of it. */
    public static Basket of(@Nullable List<Item> items) {
        if (items == null || items.isEmpty()) {
            throw Violation.of("ORDER.EMPTY").at("lines").refusal();
        }
        if (items.size() > MOST_LINES) {
            throw Fields.tooMany("lines", MOST_LINES);
        }
        Map<UUID, Integer> quantities = new LinkedHashMap<>();
        for (Item item : items) {
            quantities.merge(
                    Fields.required("productId", Fields.required("lines", item).productId()),
                    quantity(Fields.required("quantity", item.quantity())),
                    (first, second) -> quantity((long) first + second));
        }
        return new Basket(Collections.unmodifiableMap(quantities));
    }

    public static int quantity(long wanted) {
        return Fields.within("quantity", wanted, 1, MOST_OF_ONE);
    }

    public int quantityOf(UUID product) {
        return quantities.getOrDefault(product, 0);
    }

    public void requireSameAs(Basket shown) {
        if (!equals(shown)) {
            throw Refusal.of(Refusal.Kind.CONFLICT, Violation.of("ORDER.CART_CHANGED"));
        }
    }
}
