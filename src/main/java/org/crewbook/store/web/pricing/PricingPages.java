package org.crewbook.store.web.pricing;

import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.settings.Settings;
import org.crewbook.platform.settings.Units;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.store.application.pricing.Categories;
import org.crewbook.store.application.pricing.Discounts;
import org.crewbook.store.application.pricing.PriceLists;
import org.crewbook.store.application.pricing.PricingOptions;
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
class PricingPages {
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

    private final PriceLists priceLists;
    private final PricingOptions options;
    private final Categories categories;
    private final Discounts discounts;
    private final Units units;
    private final Settings settings;

    PricingPages(
            PriceLists priceLists,
            PricingOptions options,
            Categories categories,
            Discounts discounts,
            Units units,
            Settings settings) {
        this.priceLists = priceLists;
        this.options = options;
        this.categories = categories;
        this.discounts = discounts;
        this.units = units;
        this.settings = settings;
    }

    @GetMapping("/pricing")
    ModelAndView show(Visit visit) {
        PriceList list = priceLists.current();
        return new ModelAndView("store/pricing")
                .addObject("list", list)
                .addObject("names", new CategoryNames(list.categories(), visit.wording()));
    }

    @GetMapping("/pricing/edit")
    @Needs(Role.ADMIN)
    ModelAndView edit(Visit visit) {
        return new ModelAndView("store/edit-pricing", "form", visit.editForm(saved(visit)));
    }

    @PostMapping("/pricing/edit")
    @Needs(Role.ADMIN)
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, PricingForm form, Visit visit) {

        PricingForm merged = visit.merge(PricingForm.class, form, () -> saved(visit));
        options.change(actor, merged.texts().read(visit.amounts()));
        return Redirect.to(PATH).withNotice("pricing.saved");
    }

    @GetMapping("/discounts/new")
    @Needs(Role.TREASURER)
    ModelAndView blank(DiscountForm form, Visit visit) {
        Unit usual = settings.current().currency();
        Wording wording = visit.wording();
        return new ModelAndView("store/new-discount")
                .addObject("form", visit.form(form, Discount.NAME).orElse("currency", usual.code()))
                .addObject("types", Choice.ofAll(Discount.Type.values(), "discount.type.", wording))
                .addObject("currencies", units.menu(visit.language(), usual))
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
    @Needs(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect add(Actor actor, DiscountForm form, Visit visit) {

        discounts.add(
                actor,
                form.texts().read(visit.amounts(), units, settings.current().currency()));
        return Redirect.to(PATH).withNotice("pricing.saved");
    }

    @PostMapping("/discounts/{id}/delete")
    @Needs(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect remove(Actor actor, @PathVariable UUID id) {

        discounts.remove(actor, id);
        return Redirect.to(PATH).withNotice("pricing.saved");
    }

    private PricingForm saved(Visit visit) {
        return PricingForm.of(PricingTexts.of(options.current(), visit::editable));
    }
}
