package org.crewbook.store.web.pricing;

import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.store.application.pricing.CategoryService;
import org.crewbook.store.application.pricing.DiscountService;
import org.crewbook.store.application.pricing.PriceListService;
import org.crewbook.store.application.pricing.PricingSettingsService;
import org.crewbook.store.domain.pricing.Discount;
import org.crewbook.store.domain.pricing.PriceList;
import org.crewbook.store.domain.pricing.Tier;
import org.crewbook.store.web.CategoryNames;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/store")
class PricingController {
    static final String PATH = "/store/pricing";

    record DiscountForm(
            @Nullable String name,
            @Nullable String type,
            @Nullable String value,
            @Nullable String currency,
            @Nullable String validUntil,
            @Nullable String minimumQuantity,
            @Nullable String tier,
            @Nullable String category,
            @Nullable String newCustomerDays) {
        DiscountTexts texts() {
            return new DiscountTexts(
                    null,
                    name,
                    type,
                    value,
                    currency,
                    validUntil,
                    Fields.given(minimumQuantity)
                            .map(text -> Fields.number("minimumQuantity", text))
                            .orElse(null),
                    tier,
                    category,
                    Fields.given(newCustomerDays)
                            .map(text -> Fields.number("newCustomerDays", text))
                            .orElse(null));
        }
    }

    private final PriceListService priceLists;
    private final PricingSettingsService options;
    private final CategoryService categories;
    private final DiscountService discounts;
    private final UnitService units;
    private final SettingsService settings;

    PricingController(
            PriceListService priceLists,
            PricingSettingsService options,
            CategoryService categories,
            DiscountService discounts,
            UnitService units,
            SettingsService settings) {
        this.priceLists = priceLists;
        this.options = options;
        this.categories = categories;
        this.discounts = discounts;
        this.units = units;
        this.settings = settings;
    }

    @GetMapping("/pricing")
    ModelAndView show(PageContext context) {
        PriceList list = priceLists.current();
        return new ModelAndView("store/pricing")
                .addObject("list", list)
                .addObject("names", new CategoryNames(list.categories(), context.wording()));
    }

    @GetMapping("/pricing/edit")
    @RequiresRole(Role.ADMIN)
    ModelAndView edit(PageContext context) {
        return new ModelAndView("store/edit-pricing", "form", context.editForm(saved(context)));
    }

    @PostMapping("/pricing/edit")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, PricingForm form, PageContext context) {

        PricingForm merged = context.merge(PricingForm.class, form, () -> saved(context));
        options.change(actor, merged.texts().read(context.amounts()));
        return Redirect.to(PATH).withNotice("pricing.saved");
    }

    @GetMapping("/discounts/new")
    @RequiresRole(Role.TREASURER)
    ModelAndView blank(DiscountForm form, PageContext context) {
        Unit usual = settings.current().currency();
        Wording wording = context.wording();
        return new ModelAndView("store/new-discount")
                .addObject("form", context.form(form, Discount.NAME).orElse("currency", usual.code()))
                .addObject("types", Choice.ofAll(Discount.Type.values(), "discount.type.", wording))
                .addObject("currencies", units.menu(context.language(), usual))
                .addObject(
                        "tiers",
                        Stream.concat(
                                        Stream.of(new Choice("", wording.text("store.all"))),
                                        Choice.ofAll(Tier.values(), "tier.", wording).stream())
                                .toList())
                .addObject(
                        "categories", new CategoryNames(categories.byCode(), wording).menu(wording.text("store.all")));
    }

    @PostMapping("/discounts/new")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect add(Actor actor, DiscountForm form, PageContext context) {

        discounts.add(
                actor,
                form.texts().read(context.amounts(), units, settings.current().currency()));
        return Redirect.to(PATH).withNotice("pricing.saved");
    }

    @PostMapping("/discounts/{id}/delete")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect remove(Actor actor, @PathVariable UUID id) {

        discounts.remove(actor, id);
        return Redirect.to(PATH).withNotice("pricing.saved");
    }

    private PricingForm saved(PageContext context) {
        return PricingForm.of(PricingTexts.of(options.current(), context::editable));
    }
}
