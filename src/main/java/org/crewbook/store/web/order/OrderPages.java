package org.crewbook.store.web.order;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.store.application.Terms;
import org.crewbook.store.application.order.Fulfilment;
import org.crewbook.store.application.order.OrderQueries;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.application.order.Settlement;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.web.Column;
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
class OrderPages {
    /** The quantities come in the order of the lines. */
    record RefundForm(@Nullable String quantities, @Nullable String restock) {}

    private final OrderQueries orders;
    private final Fulfilment fulfilment;
    private final Settlement settlement;
    private final Terms terms;
    private final Holdings holdings;

    OrderPages(OrderQueries orders, Fulfilment fulfilment, Settlement settlement, Terms terms, Holdings holdings) {
        this.orders = orders;
        this.fulfilment = fulfilment;
        this.settlement = settlement;
        this.terms = terms;
        this.holdings = holdings;
    }

    @GetMapping
    ModelAndView list(Actor actor, @RequestParam @Nullable OrderStatus status, Paging paging) {
        return listOf(actor, orders.list(actor, status, null, paging), status == null ? "" : status.name());
    }

    @GetMapping("/needing-attention")
    @Needs(Role.TREASURER)
    ModelAndView needingAttention(Actor actor, Paging paging) {
        return listOf(actor, orders.matching(actor, orders.needingAttention(), paging), "ATTENTION");
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, Visit visit) {
        OrderView order = orders.get(actor, id);
        return new ModelAndView("store/order")
                .addObject("order", order)
                .addObject("bankDetails", terms.current().bankDetails())
                .addObject(
                        "accounts",
                        holdings.menuOf(
                                actor, order.customer().id(), order.total().unit(), visit.wording()));
    }

    @PostMapping("/{id}/pay")
    ModelAndView pay(Actor actor, @PathVariable UUID id, @RequestParam @Nullable UUID accountId, Visit visit) {
        return step(id, () -> settlement.payFromBalance(actor, id, Optional.ofNullable(accountId)), visit);
    }

    @PostMapping("/{id}/receive-transfer")
    @Needs(Role.TREASURER)
    ModelAndView receiveTransfer(Actor actor, @PathVariable UUID id, Visit visit) {
        return step(id, () -> settlement.noteTransfer(actor, id), visit);
    }

    @GetMapping("/{id}/invoice")
    ModelAndView invoice(Actor actor, @PathVariable UUID id) {
        OrderView order = orders.get(actor, id);
        if (order.invoiceNumber() == null) {
            throw Refusal.notFound();
        }
        return new ModelAndView("store/invoice").addObject("order", order);
    }

    @PostMapping("/{id}/cancel")
    ModelAndView cancel(Actor actor, @PathVariable UUID id, Visit visit) {
        return step(id, () -> fulfilment.cancel(actor, id), visit);
    }

    @PostMapping("/{id}/ship")
    @Needs(Role.TREASURER)
    ModelAndView ship(Actor actor, @PathVariable UUID id, Visit visit) {
        return step(id, () -> fulfilment.ship(actor, id), visit);
    }

    @PostMapping("/{id}/deliver")
    @Needs(Role.TREASURER)
    ModelAndView deliver(Actor actor, @PathVariable UUID id, Visit visit) {
        return step(id, () -> fulfilment.deliver(actor, id), visit);
    }

    @GetMapping("/{id}/refund")
    @Needs(Role.TREASURER)
    ModelAndView refundForm(Actor actor, @PathVariable UUID id, RefundForm form, Visit visit) {
        Form shown = visit.form(form);
        return new ModelAndView("store/refund")
                .addObject("order", orders.get(actor, id))
                .addObject("form", shown)
                .addObject("typed", new Column(shown.value("quantities")));
    }

    @PostMapping("/{id}/refund")
    @Needs(Role.TREASURER)
    ModelAndView refund(Actor actor, @PathVariable UUID id, RefundForm form, Visit visit) {
        return visit.submit(
                () -> {
                    OrderView before = orders.get(actor, id);
                    Column typed = new Column(requireNonNullElse(form.quantities(), ""));
                    List<Basket.Item> items = IntStream.range(0, before.lines().size())
                            .filter(index -> !typed.at(index).matches("0*"))
                            .mapToObj(index -> new Basket.Item(
                                    before.lines().get(index).productId(), Fields.number("quantity", typed.at(index))))
                            .toList();
                    OrderView after = fulfilment.refund(
                            actor,
                            id,
                            Optional.of(Basket.of(items)),
                            Fields.given(form.restock()).isPresent());
                    return visit.done(
                            "/orders/" + id,
                            "order.refundedNow",
                            after.creditNotes()
                                    .get(after.creditNotes().size() - 1)
                                    .total());
                },
                () -> refundForm(actor, id, form, visit));
    }

    private ModelAndView listOf(Actor actor, Page<OrderView.Summary> page, String tab) {
        return new ModelAndView("store/orders")
                .addObject("page", page)
                .addObject("status", tab)
                .addObject(
                        "needingAttention",
                        actor.managesMoney() ? orders.countMatching(actor, orders.needingAttention()) : 0);
    }

    private static ModelAndView step(UUID id, Supplier<OrderView> useCase, Visit visit) {
        return visit.press(
                () -> visit.done(
                        "/orders/" + id,
                        "order.now",
                        visit.wording().text("order.status." + useCase.get().status())),
                "/orders/" + id);
    }
}
