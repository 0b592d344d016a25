package org.crewbook.store.web.order;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.store.application.StoreTermsService;
import org.crewbook.store.application.order.FulfilmentService;
import org.crewbook.store.application.order.OrderQueries;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.application.order.SettlementService;
import org.crewbook.store.application.payment.TestPaymentService;
import org.crewbook.store.domain.order.OrderStatus;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/orders")
class OrderController {

    private final OrderQueries orders;
    private final FulfilmentService fulfilment;
    private final SettlementService settlement;
    private final StoreTermsService terms;
    private final Holdings holdings;
    private final TestPaymentService testPayments;

    OrderController(
            OrderQueries orders,
            FulfilmentService fulfilment,
            SettlementService settlement,
            StoreTermsService terms,
            Holdings holdings,
            TestPaymentService testPayments) {
        this.testPayments = testPayments;
        this.orders = orders;
        this.fulfilment = fulfilment;
        this.settlement = settlement;
        this.terms = terms;
        this.holdings = holdings;
    }

    @GetMapping
    ModelAndView list(
            Actor actor, @RequestParam @Nullable OrderStatus status, @RequestParam @Nullable String q, Paging paging) {
        if (Fields.given(q).isPresent()) {
            return listOf(actor, orders.search(actor, SearchText.of(q), paging), "SEARCH");
        }
        return listOf(actor, orders.list(actor, status, null, paging), status == null ? "" : status.name());
    }

    @GetMapping("/needing-attention")
    @RequiresRole(Role.TREASURER)
    ModelAndView needingAttention(Actor actor, Paging paging) {
        return listOf(actor, orders.matching(actor, orders.needingAttention(), paging), "ATTENTION");
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, PageContext context) {
        OrderView order = orders.get(actor, id);
        return new ModelAndView("store/order")
                .addObject("order", order)
                .addObject("bankDetails", terms.current().bankDetails())
                .addObject(
                        "accounts",
                        holdings.menuOf(
                                actor, order.customer().id(), order.total().unit(), context.wording()));
    }

    @PostMapping("/{id}/pay")
    @Idempotent
    @OnRefusal(redirect = "/orders/{id}")
    Redirect pay(Actor actor, @PathVariable UUID id, @RequestParam @Nullable UUID accountId, PageContext context) {
        return toOrder(settlement.payFromBalance(actor, id, Optional.ofNullable(accountId)), context);
    }

    @PostMapping("/{id}/receive-transfer")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/orders/{id}")
    Redirect receiveTransfer(Actor actor, @PathVariable UUID id, PageContext context) {
        return toOrder(settlement.noteTransfer(actor, id), context);
    }

    @GetMapping("/{id}/invoice")
    ModelAndView invoice(Actor actor, @PathVariable UUID id) {
        OrderView order = orders.get(actor, id);
        if (order.invoiceNumber() == null) {
            throw Refusal.notFound();
        }
        return new ModelAndView("store/invoice").addObject("order", order);
    }

    @GetMapping("/{id}/credit-notes/{number}")
    ModelAndView creditNote(Actor actor, @PathVariable UUID id, @PathVariable long number) {
        OrderView order = orders.get(actor, id);
        return new ModelAndView("store/credit-note")
                .addObject("order", order)
                .addObject(
                        "note",
                        order.creditNotes().stream()
                                .filter(note -> note.number() == number)
                                .findFirst()
                                .orElseThrow(Refusal::notFound));
    }

    @PostMapping("/{id}/cancel")
    @Idempotent
    @OnRefusal(redirect = "/orders/{id}")
    Redirect cancel(Actor actor, @PathVariable UUID id, PageContext context) {
        return toOrder(fulfilment.cancel(actor, id), context);
    }

    @PostMapping("/{id}/ship")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/orders/{id}")
    Redirect ship(Actor actor, @PathVariable UUID id, PageContext context) {
        return toOrder(fulfilment.ship(actor, id), context);
    }

    @PostMapping("/{id}/deliver")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/orders/{id}")
    Redirect deliver(Actor actor, @PathVariable UUID id, PageContext context) {
        return toOrder(fulfilment.deliver(actor, id), context);
    }

    private ModelAndView listOf(Actor actor, Page<OrderView.Summary> page, String tab) {
        return new ModelAndView("store/orders")
                .addObject("page", page)
                .addObject("status", tab)
                .addObject("hasTestPayments", actor.managesMoney() && testPayments.anyStands())
                .addObject(
                        "needingAttention",
                        actor.managesMoney() ? orders.countMatching(actor, orders.needingAttention()) : 0);
    }

    private static Redirect toOrder(OrderView order, PageContext context) {
        String names = order.pickUp() && order.status().hasLeftTheShelf() ? "order.pickUp." : "order.status.";
        return Redirect.to("/orders/" + order.id())
                .withNotice("order.now", context.wording().text(names + order.status()));
    }
}
