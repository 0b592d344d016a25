package org.crewbook.store.web.order;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.platform.pages.Form;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.store.application.order.OrderRequest;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.web.FormColumn;
import org.jspecify.annotations.Nullable;

/**
 * The whole page is one form, so that no button loses what was typed beside another.
 *
 * @param shownProducts with the next, the lines that the page showed
 * @param quantity as they were typed, in the order of those lines
 */
record CartForm(
        @Nullable String zoneId,
        @Nullable String address,
        @Nullable String method,
        @Nullable String accountId,
        @Nullable String shownProducts,
        @Nullable String shownQuantities,
        @Nullable String quantity) {

    Optional<Basket> shown() {
        return Fields.given(shownProducts).map(given -> Basket.of(linesWith(shownQuantities)));
    }

    /** As if that product's quantity had been left alone. */
    CartForm withoutTyping(UUID product) {
        List<String> products = Form.valuesOf(shownProducts);
        FormColumn before = new FormColumn(requireNonNullElse(shownQuantities, ""));
        Map<String, String> typed = new HashMap<>(typedQuantities());
        typed.remove(product.toString());
        String rest = IntStream.range(0, Math.min(products.size(), Basket.MOST_LINES))
                .mapToObj(row -> typed.getOrDefault(products.get(row), before.at(row)))
                .collect(Collectors.joining(","));
        return new CartForm(zoneId, address, method, accountId, shownProducts, shownQuantities, rest);
    }

    /** The lines whose quantity was typed over. */
    Map<UUID, Long> changes() {
        List<Basket.Item> before = linesWith(shownQuantities);
        Map<UUID, Long> changes = new LinkedHashMap<>();
        linesWith(requireNonNullElse(quantity, requireNonNullElse(shownQuantities, ""))).stream()
                .filter(line -> !before.contains(line))
                .forEach(line -> changes.put(requireNonNull(line.productId()), requireNonNull(line.quantity())));
        return changes;
    }

    /** By product, for showing a refused form again. */
    Map<String, String> typedQuantities() {
        List<String> products = Form.valuesOf(shownProducts);
        FormColumn typed = new FormColumn(requireNonNullElse(quantity, ""));
        FormColumn before = new FormColumn(requireNonNullElse(shownQuantities, ""));
        return IntStream.range(0, Math.min(products.size(), Basket.MOST_LINES))
                .boxed()
                .filter(row -> quantity != null && !typed.at(row).equals(before.at(row)))
                .collect(Collectors.toMap(products::get, typed::at, (first, again) -> first));
    }

    private List<Basket.Item> linesWith(@Nullable String numbers) {
        List<String> products = Form.valuesOf(shownProducts);
        FormColumn column = new FormColumn(requireNonNullElse(numbers, ""));
        return IntStream.range(0, Math.min(products.size(), Basket.MOST_LINES))
                .mapToObj(row -> new Basket.Item(
                        Fields.uuid("productId", products.get(row)), Fields.number("quantity", column.at(row))))
                .toList();
    }

    Optional<UUID> zone() {
        return Fields.given(zoneId).map(id -> Fields.uuid("zoneId", id));
    }

    OrderRequest read(Money shown) {
        return new OrderRequest(
                zone(),
                address,
                Fields.optionalChoice("method", method, PaymentMethod.class).orElse(PaymentMethod.BALANCE),
                Fields.given(accountId).map(id -> Fields.uuid("accountId", id)),
                Optional.of(shown));
    }
}
