package org.crewbook.store.domain.shipping;

import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** Where an order is sent. One that is picked up has none. */
public record Delivery(String zone, String address) {
    public static final TextRule ADDRESS = TextRule.paragraphs("address", 1, 500);

    public static Delivery to(ShippingZone zone, @Nullable String address) {
        return new Delivery(zone.name(), ADDRESS.accept(address).strip());
    }
}
