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
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.settings.Units;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.store.application.order.Carts;
import org.crewbook.store.application.order.Cashiering;
import org.crewbook.store.application.order.OrderRequest;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.application.pricing.ShippingZones;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.pricing.PricedLine;
import org.crewbook.store.domain.pricing.Quote;
import org.crewbook.store.domain.shipping.Delivery;
import org.crewbook.store.web.Column;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The cart is also the summary that an order is confirmed from. */
@Controller
@RequestMapping(CartPages.PATH)
class CartPages {
    static final String PATH = "/store/cart";

    /**
     * The whole page is one form, so that no button loses what was typed beside another.
     *
     * @param shownProducts with the next, the lines that the page showed
     * @param quantity as they were typed, in the order of those lines
     */
    record OrderForm(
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
        OrderForm withoutTyping(UUID product) {
            List<String> products = Visit.valuesOf(shownProducts);
            Column before = new Column(requireNonNullElse(shownQuantities, ""));
            Map<String, String> typed = new HashMap<>(typedQuantities());
            typed.remove(product.toString());
            String rest = IntStream.range(0, Math.min(products.size(), Basket.MOST_LINES))
                    .mapToObj(row -> typed.getOrDefault(products.get(row), before.at(row)))
                    .collect(Collectors.joining(","));
            return new OrderForm(zoneId, address, method, accountId, shownProducts, shownQuantities, rest);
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
            List<String> products = Visit.valuesOf(shownProducts);
            Column typed = new Column(requireNonNullElse(quantity, ""));
            Column before = new Column(requireNonNullElse(shownQuantities, ""));
            return IntStream.range(0, Math.min(products.size(), Basket.MOST_LINES))
                    .boxed()
                    .filter(row -> quantity != null && !typed.at(row).equals(before.at(row)))
                    .collect(Collectors.toMap(products::get, typed::at, (first, again) -> first));
        }

        private List<Basket.Item> linesWith(@Nullable String numbers) {
            List<String> products = Visit.valuesOf(shownProducts);
            Column column = new Column(requireNonNullElse(numbers, ""));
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

    private final Carts carts;
    private final Cashiering cashiering;
    private final ShippingZones zones;
    private final Holdings holdings;
    private final Units units;

    CartPages(Carts carts, Cashiering cashiering, ShippingZones zones, Holdings holdings, Units units) {
        this.carts = carts;
        this.cashiering = cashiering;
        this.zones = zones;
        this.holdings = holdings;
        this.units = units;
    }

    @GetMapping
    ModelAndView show(Actor actor, OrderForm typed, Visit visit) {
        List<PricedLine> lines = carts.lines(actor);
        Form form = visit.form(typed, Delivery.ADDRESS).without("zoneId").without("quantity");
        ModelAndView page = new ModelAndView("store/cart")
                .addObject("lines", lines)
                .addObject("form", form)
                .addObject("shownProducts", Column.of(lines, PricedLine::productId))
                .addObject("shownQuantities", Column.of(lines, PricedLine::quantity))
                .addObject("typedQuantities", typed.typedQuantities())
                .addObject("retired", carts.retired(actor))
                .addObject(
                        "shortages",
                        carts.shortages(actor).stream()
                                .map(visit.wording()::explain)
                                .toList());
        if (lines.isEmpty()) {
            return page;
        }
        Unit unit = lines.get(0).price().unit();
        page.addObject(
                "zones",
                zones.all().stream()
                        .filter(zone -> zone.currency().equals(unit.code()))
                        .toList());
        try {
            Quote quote = carts.quote(actor, typed.zone());
            List<Choice> accounts = holdings.menuOf(actor, actor.id(), unit, visit.wording());
            PaymentMethod[] methods = cashiering.methodsFor(unit).stream()
                    .filter(method -> method != PaymentMethod.BALANCE || !accounts.isEmpty())
                    .toArray(PaymentMethod[]::new);
            if (accounts.isEmpty()) {
                form.without("accountId");
            }
            return page.addObject("quote", quote)
                    .addObject("accounts", accounts)
                    .addObject("methods", Choice.ofAll(methods, "order.method.", visit.wording()));
        } catch (Refusal obstacle) {
            return page.addObject("obstacle", visit.wording().explain(obstacle));
        }
    }

    @PostMapping
    ModelAndView order(
            Actor actor,
            OrderForm form,
            @RequestParam @Nullable String total,
            @RequestParam @Nullable String currency,
            Visit visit) {
        return visit.attempt(
                () -> {
                    if (!form.changes().isEmpty()) {
                        // The total on the page was not for these quantities.
                        return save(actor, form, form.zoneId(), "cart.checkTotal", visit);
                    }
                    return visit.redirect(visit.once(() -> {
                        OrderView order = carts.checkOut(
                                actor,
                                form.read(Money.parse("total", total, units.require("currency", currency))),
                                form.shown());
                        return order.status() == OrderStatus.PAID
                                ? visit.done("/orders/" + order.id(), "order.placed", order.total())
                                : visit.done("/orders/" + order.id(), "order.reserved");
                    }));
                },
                () -> show(actor, form, visit));
    }

    @PostMapping(params = "do=change")
    ModelAndView changeQuantities(Actor actor, OrderForm form, Visit visit) {
        return visit.attempt(
                () -> save(actor, form, form.zoneId(), "cart.changed", visit), () -> show(actor, form, visit));
    }

    @PostMapping(params = "removeId")
    ModelAndView remove(Actor actor, OrderForm form, @RequestParam UUID removeId, Visit visit) {
        carts.remove(actor, removeId);
        return visit.attempt(
                () -> save(actor, form.withoutTyping(removeId), form.zoneId(), "cart.changed", visit),
                () -> show(actor, form, visit));
    }

    @PostMapping(params = "deliverTo")
    ModelAndView chooseDelivery(Actor actor, OrderForm form, @RequestParam String deliverTo, Visit visit) {
        return visit.attempt(() -> save(actor, form, deliverTo, "cart.changed", visit), () -> show(actor, form, visit));
    }

    /** Setting a quantity twice does no harm, so this leaves the form's one-time key for the order. */
    private ModelAndView save(Actor actor, OrderForm form, @Nullable String zoneId, String notice, Visit visit) {
        String query = Fields.given(zoneId)
                .map(id -> "?zoneId=" + Fields.uuid("zoneId", id))
                .orElse("");
        Map<UUID, Long> changes = form.changes();
        carts.putAll(actor, changes);
        visit.keepTyped("zoneId");
        return visit.redirect(visit.done(PATH + query, notice));
    }

    @PostMapping(params = "productId")
    ModelAndView change(
            Actor actor,
            @RequestParam UUID productId,
            @RequestParam @Nullable String quantity,
            @RequestParam @Nullable String remove,
            Visit visit) {
        String back = visit.back(PATH);
        return visit.press(
                () -> {
                    if (remove == null) {
                        carts.put(actor, productId, Fields.number("quantity", quantity));
                    } else {
                        carts.remove(actor, productId);
                    }
                    return visit.done(back, "cart.changed");
                },
                back);
    }
}
