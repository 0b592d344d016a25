package org.crewbook.platform.settings;

import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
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
@RequiresRole(Role.ADMIN)
class SettingsController {

    record SettingsForm(
            @Nullable String organisation,
            @Nullable String currency,
            @Nullable String timeZone,
            @Nullable String version) {

        static SettingsForm of(Organisation saved) {
            return new SettingsForm(
                    saved.name(), saved.currency().code(), saved.timeZone().getId(), Long.toString(saved.version()));
        }

        Organisation read(UnitService units) {
            return Organisation.typed(
                    organisation,
                    () -> units.require("currency", currency),
                    timeZone,
                    Fields.number("version", version));
        }
    }

    private final SettingsService settings;
    private final UnitService units;

    SettingsController(SettingsService settings, UnitService units) {
        this.settings = settings;
        this.units = units;
    }

    @GetMapping
    ModelAndView edit(PageContext context) {
        Organisation saved = settings.current();
        return new ModelAndView("platform/settings")
                .addObject("form", context.editForm(SettingsForm.of(saved), Organisation.NAME))
                .addObject("currencies", units.menu(context.language(), saved.currency()))
                .addObject("timeZones", SettingsMenus.timeZones(saved.timeZone()));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect save(Actor actor, SettingsForm form, PageContext context) {

        SettingsForm merged = context.merge(SettingsForm.class, form, () -> SettingsForm.of(settings.current()));
        settings.change(actor, merged.read(units));
        return Redirect.to("/settings").withNotice("settings.saved");
    }
}
