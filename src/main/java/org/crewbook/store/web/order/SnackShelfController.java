package org.crewbook.store.web.order;

import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.files.QrCode;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.store.application.catalogue.CatalogueService;
import org.crewbook.store.application.catalogue.ProductView;
import org.crewbook.store.application.order.CounterService;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.application.pricing.QuoteService;
import org.crewbook.store.domain.Basket;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
class SnackShelfController {

    private static final String TAKE = "/store/products/{id}/take";

    private final CounterService counter;
    private final CatalogueService catalogue;
    private final QuoteService quotes;
    private final Holdings holdings;
    private final PublicAddress address;

    SnackShelfController(
            CounterService counter,
            CatalogueService catalogue,
            QuoteService quotes,
            Holdings holdings,
            PublicAddress address) {
        this.counter = counter;
        this.catalogue = catalogue;
        this.quotes = quotes;
        this.holdings = holdings;
        this.address = address;
    }

    /** Where a label's code leads. Opening it takes nothing. */
    @GetMapping(TAKE)
    ModelAndView show(Actor actor, @PathVariable UUID id) {
        ProductView product = catalogue.get(id);
        boolean available = product.onTheSpot() && !product.retired() && product.stock() > 0;
        return new ModelAndView("store/take", "product", product)
                .addObject(
                        "total",
                        available
                                ? quotes.quote(actor, actor.id(), new Basket(Map.of(id, 1)), Optional.empty())
                                        .total()
                                : null)
                .addObject(
                        "balances",
                        holdings.of(actor, actor.id()).stream()
                                .map(Holdings.Holding::balance)
                                .filter(balance ->
                                        balance.unit().equals(product.price().unit()))
                                .toList());
    }

    @PostMapping(TAKE)
    @Idempotent
    @OnRefusal(redirect = TAKE, back = true)
    Redirect take(Actor actor, @PathVariable UUID id, @RequestParam @Nullable String shownTotal, PageContext context) {
        ProductView product = catalogue.get(id);
        OrderView order = counter.take(
                actor,
                id,
                Fields.given(shownTotal)
                        .map(total -> Money.parse(
                                "expectedTotal", total, product.price().unit())));
        return Redirect.to(context.back("/store/products/" + id + "/take"))
                .withNotice("shelf.taken", product.name(), order.total())
                .withUndo("/orders/" + order.id() + "/put-back");
    }

    @PostMapping("/orders/{id}/put-back")
    @Idempotent
    @OnRefusal(redirect = "/orders/{id}", back = true)
    Redirect putBack(Actor actor, @PathVariable UUID id, PageContext context) {
        return Redirect.to(context.back("/orders/" + id))
                .withNotice("shelf.putBack", counter.putBack(actor, id).total());
    }

    @GetMapping("/store/labels")
    @RequiresRole(Role.TREASURER)
    ModelAndView labels(Paging paging) {
        return new ModelAndView(
                "store/labels", "page", catalogue.list(CatalogueService.Shelf.ON_THE_SPOT, null, paging));
    }

    @GetMapping(path = "/store/products/{id}/qr.png", produces = MediaType.IMAGE_PNG_VALUE)
    @ResponseBody
    byte[] code(@PathVariable UUID id) {
        return QrCode.of(address.of("/store/products/" + catalogue.get(id).id() + "/take"))
                .png();
    }
}
