package org.crewbook.platform.settings;

import org.crewbook.platform.http.Needs;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/settings")
@Needs(Role.ADMIN)
class SettingsPages {

    record SettingsForm(
            @Nullable String organisation,
            @Nullable String currency,
            @Nullable String timeZone,
            @Nullable String version) {

        static SettingsForm of(Organisation saved) {
            return new SettingsForm(
                    saved.name(), saved.currency().code(), saved.timeZone().getId(), Long.toString(saved.version()));
        }

        Organisation read(Units units) {
            return Organisation.typed(
                    organisation,
                    () -> units.require("currency", currency),
                    timeZone,
                    Fields.number("version", version));
        }
    }

    private final Settings settings;
    private final Units units;

    SettingsPages(Settings settings, Units units) {
        this.settings = settings;
        this.units = units;
    }

    @GetMapping
    ModelAndView edit(Visit visit) {
        return page(SettingsForm.of(settings.current()), visit);
    }

    @PostMapping
    ModelAndView save(Actor actor, SettingsForm form, Visit visit) {
        return visit.submit(
                () -> {
                    SettingsForm merged =
                            visit.merge(SettingsForm.class, form, () -> SettingsForm.of(settings.current()));
                    settings.change(actor, merged.read(units));
                    return visit.done("/settings", "settings.saved");
                },
                () -> page(form, visit));
    }

    private ModelAndView page(SettingsForm form, Visit visit) {
        Organisation saved = settings.current();
        Form shown = visit.editForm(form, SettingsForm.of(saved), Organisation.NAME);
        return new ModelAndView("platform/settings")
                .addObject("form", shown)
                .addObject("currencies", units.menu(visit.language(), saved.currency()))
                .addObject("timeZones", SettingsMenus.timeZones(saved.timeZone()));
    }
}
