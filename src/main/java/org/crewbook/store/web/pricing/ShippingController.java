package org.crewbook.store.web.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.store.application.pricing.ShippingZoneService;
import org.crewbook.store.domain.shipping.ShippingZone;
import org.crewbook.store.web.FormColumn;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(ShippingController.PATH)
class ShippingController {
    static final String PATH = "/store/shipping";

    /** Its amounts are number fields, which a browser sends with a decimal point in any language. */
    record ZoneForm(
            @Nullable String name,
            @Merged(group = "rates") @Nullable String currency,
            @Merged(group = "rates") @Nullable String weights,
            @Merged(group = "rates") @Nullable String prices,
            @Nullable String freeFrom) {
        static ZoneForm of(ZoneTexts zone) {
            List<ZoneTexts.ShippingRate> rates = requireNonNull(zone.rates());
            return new ZoneForm(
                    zone.name(),
                    zone.currency(),
                    FormColumn.of(rates, ZoneTexts.ShippingRate::upToGrams),
                    FormColumn.of(rates, ZoneTexts.ShippingRate::price),
                    zone.freeFrom());
        }

        ZoneTexts texts() {
            FormColumn grams = new FormColumn(requireNonNullElse(weights, ""));
            FormColumn amounts = new FormColumn(requireNonNullElse(prices, ""));
            return new ZoneTexts(
                    null,
                    name,
                    currency,
                    IntStream.range(0, ShippingZone.MOST_RATES)
                            .filter(row -> !(grams.at(row) + amounts.at(row)).isEmpty())
                            .mapToObj(row ->
                                    new ZoneTexts.ShippingRate(Fields.number("rates", grams.at(row)), amounts.at(row)))
                            .toList(),
                    freeFrom);
        }
    }

    private final ShippingZoneService zones;
    private final UnitService units;
    private final SettingsService settings;

    ShippingController(ShippingZoneService zones, UnitService units, SettingsService settings) {
        this.zones = zones;
        this.units = units;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list() {
        return new ModelAndView("store/shipping").addObject("zones", zones.all());
    }

    @GetMapping("/new")
    @RequiresRole(Role.TREASURER)
    ModelAndView blank(ZoneForm form, PageContext context) {
        return page("new", context.form(form, ShippingZone.NAME), context);
    }

    @PostMapping("/new")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect add(Actor actor, ZoneForm form) {

        return saved(zones.add(actor, form.texts().read(UUID.randomUUID(), units)));
    }

    @GetMapping("/{id}")
    @RequiresRole(Role.TREASURER)
    ModelAndView edit(@PathVariable UUID id, PageContext context) {
        return page(id.toString(), context.editForm(formOf(id), ShippingZone.NAME), context);
    }

    @PostMapping("/{id}")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, @PathVariable UUID id, ZoneForm form, PageContext context) {

        ZoneForm merged = context.merge(ZoneForm.class, form, () -> formOf(id));
        return saved(zones.replace(actor, merged.texts().read(id, units)));
    }

    @PostMapping("/{id}/delete")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect remove(Actor actor, @PathVariable UUID id) {

        zones.remove(actor, id);
        return Redirect.to(PATH).withNotice("shipping.removed");
    }

    private ZoneForm formOf(UUID id) {
        return ZoneForm.of(ZoneTexts.of(zones.get(id)));
    }

    private ModelAndView page(String which, Form form, PageContext context) {
        Unit usual = settings.current().currency();
        form.orElse("currency", usual.code());
        return new ModelAndView("store/edit-zone")
                .addObject("which", which)
                .addObject("form", form)
                .addObject("currencies", units.menu(context.language(), usual))
                .addObject(
                        "rows",
                        IntStream.range(0, ShippingZone.MOST_RATES).boxed().toList())
                .addObject("weights", new FormColumn(form.value("weights")))
                .addObject("prices", new FormColumn(form.value("prices")));
    }

    private static Redirect saved(ShippingZone zone) {
        return Redirect.to(PATH).withNotice("store.saved", zone.name());
    }
}
