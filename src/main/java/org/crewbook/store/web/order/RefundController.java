package org.crewbook.store.web.order;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.store.application.order.FulfilmentService;
import org.crewbook.store.application.order.OrderQueries;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.order.Refund;
import org.crewbook.store.web.FormColumn;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Refunding an order: a form, then a summary to confirm. */
@Controller
@RequestMapping("/orders/{id}/refund")
@RequiresRole(Role.TREASURER)
class RefundController {

    /**
     * The quantities come in the order of the lines.
     *
     * @param refundedItems how many items had been refunded when the form was opened
     */
    record RefundForm(
            @Nullable String quantities,
            @Nullable String restock,
            @Nullable String refundedItems) {

        Basket basketOf(OrderView order) {
            FormColumn typed = new FormColumn(requireNonNullElse(quantities, ""));
            return Basket.of(IntStream.range(0, order.lines().size())
                    .filter(index -> !typed.at(index).matches("0*"))
                    .mapToObj(index -> new Basket.Item(
                            order.lines().get(index).productId(), Fields.number("quantity", typed.at(index))))
                    .toList());
        }

        long refundedItemsOr(OrderView order) {
            return Fields.given(refundedItems)
                    .map(seen -> Fields.number("refundedItems", seen))
                    .orElse((long) order.refundedItems());
        }

        RefundForm seeing(OrderView order, boolean startAgain) {
            return new RefundForm(
                    startAgain ? null : quantities,
                    restock,
                    Long.toString(startAgain ? order.refundedItems() : refundedItemsOr(order)));
        }
    }

    private final OrderQueries orders;
    private final FulfilmentService fulfilment;

    RefundController(OrderQueries orders, FulfilmentService fulfilment) {
        this.orders = orders;
        this.fulfilment = fulfilment;
    }

    /** After someone else's refund it starts from nothing again, so that sending it once more cannot repeat theirs. */
    @GetMapping
    ModelAndView form(Actor actor, @PathVariable UUID id, RefundForm form, PageContext context) {
        OrderView order = orders.get(actor, id);
        Form shown = context.form(form.seeing(order, context.wasRefusedFor("ORDER.REFUNDED_MEANWHILE")));
        return new ModelAndView("store/refund")
                .addObject("order", order)
                .addObject("form", shown)
                .addObject("typed", new FormColumn(shown.value("quantities")));
    }

    @PostMapping(params = "do=change")
    ModelAndView change(Actor actor, @PathVariable UUID id, RefundForm form, PageContext context) {
        return form(actor, id, form, context);
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(Actor actor, @PathVariable UUID id, RefundForm form, PageContext context) {
        return summary(actor, id, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(Actor actor, @PathVariable UUID id, RefundForm form, PageContext context) {
        OrderView order = orders.get(actor, id);
        Refund refund = fulfilment.previewRefund(actor, id, form.basketOf(order), form.refundedItemsOr(order));
        return form(actor, id, form, context)
                .addObject("refund", refund)
                .addObject(
                        "names",
                        order.lines().stream()
                                .collect(Collectors.toMap(OrderView.Line::productId, OrderView.Line::name)));
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect confirm(Actor actor, @PathVariable UUID id, RefundForm form) {

        OrderView before = orders.get(actor, id);
        OrderView after = fulfilment.refund(
                actor,
                id,
                Optional.of(form.basketOf(before)),
                Fields.given(form.restock()).isPresent(),
                Optional.of(form.refundedItemsOr(before)));
        return Redirect.to("/orders/" + id)
                .withNotice("order.refundedNow", after.refunded().minus(before.refunded()));
    }
}
