package org.crewbook.store.web.pricing;

import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.store.application.order.OrderQueries;
import org.crewbook.store.application.pricing.CustomerService;
import org.crewbook.store.domain.pricing.Tier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/store/customers")
class CustomerController {
    record TierForm(@Nullable String tier) {}

    private final CustomerService customers;
    private final OrderQueries orders;
    private final PeopleDirectory people;

    CustomerController(CustomerService customers, OrderQueries orders, PeopleDirectory people) {
        this.people = people;
        this.customers = customers;
        this.orders = orders;
    }

    @GetMapping
    @RequiresRole(Role.TREASURER)
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("store/customers").addObject("page", customers.list(actor, paging));
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, Paging paging, PageContext context) {
        CustomerService.CustomerView customer = customers.get(actor, new PersonId(id));
        return new ModelAndView("store/customer")
                .addObject("customer", customer)
                .addObject("label", people.require("id", customer.id()).label())
                .addObject("page", orders.list(actor, null, customer.id(), paging))
                .addObject("tiers", Choice.ofAll(Tier.values(), "tier.", context.wording()))
                .addObject(
                        "form",
                        context.editForm(new TierForm(customer.tier().name()))
                                .orElse("tier", customer.tier().name())
                                .savedAs("tier", context.wording().text("tier." + customer.tier())));
    }

    @PostMapping("/{id}")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "show")
    Redirect changeTier(Actor actor, @PathVariable UUID id, TierForm form, PageContext context) {

        PersonId person = new PersonId(id);
        TierForm merged = context.merge(
                TierForm.class,
                form,
                () -> new TierForm(customers.get(actor, person).tier().name()));
        Tier tier = Fields.choice("tier", merged.tier(), Tier.class);
        CustomerService.CustomerView customer = customers.changeTier(actor, person, tier);
        return Redirect.to("/store/customers/" + id).withNotice("store.saved", customer.name());
    }
}
