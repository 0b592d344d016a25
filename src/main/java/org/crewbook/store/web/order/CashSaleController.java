package org.crewbook.store.web.order;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.store.application.catalogue.CatalogueService;
import org.crewbook.store.application.catalogue.ProductView;
import org.crewbook.store.application.order.CashSaleService;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.domain.Basket;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Selling for cash: a form, then the total to take. */
@Controller
@RequestMapping("/store/cash-sale")
@RequiresRole(Role.TREASURER)
class CashSaleController {

    /** The quantities are by product. */
    record SaleForm(@Nullable String customerId, @Nullable Map<String, String> quantities) {

        Optional<PersonId> member() {
            return Optional.ofNullable(PersonId.chosen("customerId", customerId));
        }

        Basket basket() {
            return Basket.of(Stream.ofNullable(quantities)
                    .flatMap(typed -> typed.entrySet().stream())
                    .filter(line -> Fields.given(line.getValue())
                            .filter(quantity -> !quantity.equals("0"))
                            .isPresent())
                    .map(line -> new Basket.Item(
                            Fields.uuid("productId", line.getKey()), Fields.number("quantity", line.getValue())))
                    .toList());
        }
    }

    private final CashSaleService sales;
    private final CatalogueService catalogue;
    private final PeopleDirectory people;

    CashSaleController(CashSaleService sales, CatalogueService catalogue, PeopleDirectory people) {
        this.sales = sales;
        this.catalogue = catalogue;
        this.people = people;
    }

    @GetMapping
    ModelAndView form(SaleForm typed, Paging paging, PageContext context) {
        Form form = context.form(typed);
        List<Choice> guest = List.of(new Choice("", context.wording().text("sale.guest")));
        Page<ProductView> page = catalogue.list(CatalogueService.Shelf.ON_SALE, null, paging);
        return new ModelAndView("store/cash-sale", "form", form)
                .addObject("page", page)
                .addObject(
                        "products",
                        page.items().stream()
                                .filter(product -> product.stock() > 0
                                        && Unit.findCurrency(
                                                        product.price().unit().code())
                                                .isPresent())
                                .toList())
                .addObject(
                        "customers",
                        context.picker(
                                "customerId",
                                form.value("customerId"),
                                guest,
                                people.candidates(),
                                person -> new Choice(person.id().toString(), person.label())));
    }

    @PostMapping(params = "do=change")
    ModelAndView change(SaleForm form, Paging paging, PageContext context) {
        return form(form, paging, context);
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(Actor actor, SaleForm form, PageContext context) {
        return summary(actor, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(Actor actor, SaleForm form, PageContext context) {
        return new ModelAndView("store/cash-summary", "form", context.form(form))
                .addObject("quote", sales.quote(actor, form.member(), form.basket()))
                .addObject(
                        "customer",
                        form.member()
                                .map(id -> people.require("customerId", id).label())
                                .orElse(context.wording().text("sale.guest")));
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect confirm(Actor actor, SaleForm form, @RequestParam @Nullable String exactAmount, PageContext context) {
        Unit unit = sales.quote(actor, form.member(), form.basket()).total().unit();
        OrderView order = sales.sell(
                actor,
                form.member(),
                form.basket(),
                Optional.of(Money.parse("expectedTotal", exactAmount, unit)),
                context.wording());
        return Redirect.to("/store/cash-sale").withNotice("sale.sold", order.total(), order.number());
    }
}
