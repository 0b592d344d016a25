package org.crewbook.store.web.order;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.store.application.order.CartService;
import org.crewbook.store.application.order.OrderPaymentService;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.application.pricing.ShippingZoneService;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.pricing.PricedLine;
import org.crewbook.store.domain.pricing.Quote;
import org.crewbook.store.domain.shipping.Delivery;
import org.crewbook.store.web.FormColumn;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The cart is also the summary that an order is confirmed from. */
@Controller
@RequestMapping(CartController.PATH)
class CartController {
    static final String PATH = "/store/cart";

    private final CartService carts;
    private final OrderPaymentService payments;
    private final ShippingZoneService zones;
    private final Holdings holdings;
    private final UnitService units;

    CartController(
            CartService carts,
            OrderPaymentService payments,
            ShippingZoneService zones,
            Holdings holdings,
            UnitService units) {
        this.carts = carts;
        this.payments = payments;
        this.zones = zones;
        this.holdings = holdings;
        this.units = units;
    }

    @GetMapping
    ModelAndView show(Actor actor, CartForm typed, PageContext context) {
        List<PricedLine> lines = carts.lines(actor);
        Form form = context.form(typed, Delivery.ADDRESS).without("zoneId").without("quantity");
        ModelAndView page = new ModelAndView("store/cart")
                .addObject("lines", lines)
                .addObject("form", form)
                .addObject("shownProducts", FormColumn.of(lines, PricedLine::productId))
                .addObject("shownQuantities", FormColumn.of(lines, PricedLine::quantity))
                .addObject("typedQuantities", typed.typedQuantities())
                .addObject("retired", carts.retired(actor))
                .addObject(
                        "shortages",
                        carts.shortages(actor).stream()
                                .map(context.wording()::explain)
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
            List<Choice> accounts = holdings.menuOf(actor, actor.id(), unit, context.wording());
            PaymentMethod[] methods = payments.methodsFor(unit).stream()
                    .filter(method -> method != PaymentMethod.BALANCE || !accounts.isEmpty())
                    .toArray(PaymentMethod[]::new);
            if (accounts.isEmpty()) {
                form.without("accountId");
            }
            return page.addObject("quote", quote)
                    .addObject("accounts", accounts)
                    .addObject("methods", Choice.ofAll(methods, "order.method.", context.wording()));
        } catch (Refusal obstacle) {
            return page.addObject("obstacle", context.wording().explain(obstacle));
        }
    }

    @PostMapping
    @OnRefusal(show = "show")
    Redirect order(
            Actor actor,
            CartForm form,
            @RequestParam @Nullable String total,
            @RequestParam @Nullable String currency,
            PageContext context) {
        if (!form.changes().isEmpty()) {
            // The total on the page was not for these quantities.
            return save(actor, form, form.zoneId(), "cart.checkTotal", context);
        }
        return context.once(() -> checkOut(actor, form, total, currency));
    }

    @PostMapping(params = "do=change")
    @OnRefusal(show = "show")
    Redirect changeQuantities(Actor actor, CartForm form, PageContext context) {

        return save(actor, form, form.zoneId(), "cart.changed", context);
    }

    @PostMapping(params = "removeId")
    @OnRefusal(show = "show")
    Redirect remove(Actor actor, CartForm form, @RequestParam UUID removeId, PageContext context) {
        carts.remove(actor, removeId);
        return save(actor, form.withoutTyping(removeId), form.zoneId(), "cart.changed", context);
    }

    @PostMapping(params = "deliverTo")
    @OnRefusal(show = "show")
    Redirect chooseDelivery(Actor actor, CartForm form, @RequestParam String deliverTo, PageContext context) {

        return save(actor, form, deliverTo, "cart.changed", context);
    }

    /** Setting a quantity twice does no harm, so this leaves the form's one-time key for the order. */
    private Redirect save(Actor actor, CartForm form, @Nullable String zoneId, String notice, PageContext context) {
        String query = Fields.given(zoneId)
                .map(id -> "?zoneId=" + Fields.uuid("zoneId", id))
                .orElse("");
        Map<UUID, Long> changes = form.changes();
        carts.putAll(actor, changes);
        context.keepTyped("zoneId");
        return Redirect.to(PATH + query).withNotice(notice);
    }

    @PostMapping(params = "productId")
    @Idempotent
    @OnRefusal(redirect = PATH, back = true)
    Redirect change(
            Actor actor,
            @RequestParam UUID productId,
            @RequestParam @Nullable String quantity,
            @RequestParam @Nullable String remove,
            PageContext context) {
        String back = context.back(PATH);
        if (remove == null) {
            carts.put(actor, productId, Fields.number("quantity", quantity));
        } else {
            carts.remove(actor, productId);
        }
        return Redirect.to(back).withNotice("cart.changed");
    }

    private Redirect checkOut(Actor actor, CartForm form, @Nullable String total, @Nullable String currency) {
        Money shownTotal = Money.parse("total", total, units.require("currency", currency));
        OrderView order = carts.checkOut(actor, form.read(shownTotal), form.shown());
        Redirect toOrder = Redirect.to("/orders/" + order.id());
        if (order.status() == OrderStatus.DELIVERED) {
            return toOrder.withNotice("order.placed", order.total()).withUndo("/orders/" + order.id() + "/put-back");
        }
        return order.status() == OrderStatus.PAID
                ? toOrder.withNotice("order.placed", order.total())
                : toOrder.withNotice("order.reserved");
    }
}
