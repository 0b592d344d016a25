package org.crewbook.store.web.pricing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.store.application.pricing.CategoryService;
import org.crewbook.store.application.pricing.CustomerService;
import org.crewbook.store.application.pricing.DiscountService;
import org.crewbook.store.application.pricing.PricingSettingsService;
import org.crewbook.store.domain.pricing.Category;
import org.crewbook.store.domain.pricing.Tier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Pricing")
class PricingApiController {
    record TierToSet(@Nullable Tier tier) {}

    private final PricingSettingsService options;
    private final CategoryService categories;
    private final DiscountService discounts;
    private final CustomerService customers;
    private final UnitService units;
    private final SettingsService settings;

    PricingApiController(
            PricingSettingsService options,
            CategoryService categories,
            DiscountService discounts,
            CustomerService customers,
            UnitService units,
            SettingsService settings) {
        this.options = options;
        this.categories = categories;
        this.discounts = discounts;
        this.customers = customers;
        this.units = units;
        this.settings = settings;
    }

    @GetMapping("/pricing")
    @Operation(summary = "Read which pricing is on, and each tier's percentage")
    PricingTexts readPricing() {
        return PricingTexts.of(options.current(), BigDecimal::toPlainString);
    }

    @PutMapping("/pricing")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Set which pricing is on, and each tier's percentage")
    PricingTexts setPricing(Actor actor, @RequestBody PricingTexts body) {
        options.change(actor, body.read(Money::parse));
        return readPricing();
    }

    @GetMapping("/categories")
    @Operation(summary = "List the categories by code")
    Page<CategoryTexts> listCategories(Paging paging) {
        return Page.of(List.copyOf(categories.byCode().values()), paging)
                .map(category -> CategoryTexts.of(category, BigDecimal::toPlainString));
    }

    @PutMapping("/categories/{code}")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Add or replace a category, with its volume discounts, season and tax")
    CategoryTexts setCategory(Actor actor, @PathVariable String code, @RequestBody CategoryTexts body) {
        Category category = body.read(code, Money::parse);
        categories.put(actor, category);
        return CategoryTexts.of(category, BigDecimal::toPlainString);
    }

    @GetMapping("/discounts")
    @Operation(summary = "List further discounts, in the order in which they apply")
    Page<DiscountTexts> listDiscounts(Paging paging) {
        return Page.of(discounts.all(), paging).map(DiscountTexts::of);
    }

    @PostMapping("/discounts")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a discount, after the others")
    @Idempotent
    DiscountTexts addDiscount(Actor actor, @RequestBody DiscountTexts body) {
        return DiscountTexts.of(discounts.add(
                actor, body.read(Money::parse, units, settings.current().currency())));
    }

    @DeleteMapping("/discounts/{id}")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a discount; orders keep their prices")
    void removeDiscount(Actor actor, @PathVariable UUID id) {
        discounts.remove(actor, id);
    }

    @GetMapping("/customers")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "List everyone with their tier")
    Page<CustomerService.CustomerTier> listCustomers(Actor actor, Paging paging) {
        return customers.list(actor, paging);
    }

    @GetMapping("/customers/{personId}")
    @Operation(summary = "Read a customer's tier and total purchases; a member only their own")
    CustomerService.CustomerView readCustomer(Actor actor, @PathVariable UUID personId) {
        return customers.get(actor, new PersonId(personId));
    }

    @PutMapping("/customers/{personId}")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Set a customer's tier")
    CustomerService.CustomerView setTier(Actor actor, @PathVariable UUID personId, @RequestBody TierToSet body) {
        return customers.changeTier(actor, new PersonId(personId), Fields.required("tier", body.tier()));
    }
}
