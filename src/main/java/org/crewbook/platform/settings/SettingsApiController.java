package org.crewbook.platform.settings;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/settings", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Settings")
class SettingsApiController {

    record OrganisationSettings(String organisation, String currency, String timeZone, long version) {

        static OrganisationSettings of(Organisation saved) {
            return new OrganisationSettings(
                    saved.name(), saved.currency().code(), saved.timeZone().getId(), saved.version());
        }
    }

    record SettingsPatch(
            @Nullable Long version, Change<String> organisation, Change<String> currency, Change<String> timeZone) {}

    private final SettingsService settings;
    private final UnitService units;

    SettingsApiController(SettingsService settings, UnitService units) {
        this.settings = settings;
        this.units = units;
    }

    @GetMapping
    @Operation(summary = "Read the organisation's name, currency and time zone")
    OrganisationSettings readSettings() {
        return OrganisationSettings.of(settings.current());
    }

    @PatchMapping
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Change the settings")
    OrganisationSettings changeSettings(Actor actor, @RequestBody SettingsPatch patch) {
        OrganisationSettings saved = readSettings();
        Organisation wanted = Organisation.typed(
                patch.organisation().appliedTo(saved.organisation()),
                () -> units.require("currency", patch.currency().appliedTo(saved.currency())),
                patch.timeZone().appliedTo(saved.timeZone()),
                Fields.required("version", patch.version()));
        return OrganisationSettings.of(settings.change(actor, wanted));
    }
}
