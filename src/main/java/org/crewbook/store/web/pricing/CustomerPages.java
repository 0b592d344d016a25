package org.crewbook.store.web.pricing;

import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.store.application.order.OrderQueries;
import org.crewbook.store.application.pricing.Customers;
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
class CustomerPages {
    record TierForm(@Nullable String tier) {}

    private final Customers customers;
    private final OrderQueries orders;
    private final PeopleDirectory people;

    CustomerPages(Customers customers, OrderQueries orders, PeopleDirectory people) {
        this.people = people;
        this.customers = customers;
        this.orders = orders;
    }

    @GetMapping
    @Needs(Role.TREASURER)
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("store/customers").addObject("page", customers.list(actor, paging));
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, Paging paging, Visit visit) {
        Customers.CustomerView customer = customers.get(actor, new PersonId(id));
        return new ModelAndView("store/customer")
                .addObject("customer", customer)
                .addObject("label", people.require("id", customer.id()).label())
                .addObject("page", orders.list(actor, null, customer.id(), paging))
                .addObject("tiers", Choice.ofAll(Tier.values(), "tier.", visit.wording()))
                .addObject(
                        "form",
                        visit.editForm(new TierForm(customer.tier().name()))
                                .orElse("tier", customer.tier().name())
                                .savedAs("tier", visit.wording().text("tier." + customer.tier())));
    }

    @PostMapping("/{id}")
    @Needs(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "show")
    Redirect changeTier(Actor actor, @PathVariable UUID id, TierForm form, Visit visit) {

        PersonId person = new PersonId(id);
        TierForm merged = visit.merge(
                TierForm.class,
                form,
                () -> new TierForm(customers.get(actor, person).tier().name()));
        Tier tier = Fields.choice("tier", merged.tier(), Tier.class);
        Customers.CustomerView customer = customers.changeTier(actor, person, tier);
        return Redirect.to("/store/customers/" + id).withNotice("store.saved", customer.name());
    }
}
