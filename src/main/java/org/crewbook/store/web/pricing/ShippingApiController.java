package org.crewbook.store.web.pricing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.store.application.pricing.ShippingZoneService;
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
@RequestMapping(path = Requests.API + "/shipping-zones", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Shipping")
class ShippingApiController {
    private final ShippingZoneService zones;
    private final UnitService units;

    ShippingApiController(ShippingZoneService zones, UnitService units) {
        this.zones = zones;
        this.units = units;
    }

    @GetMapping
    @Operation(summary = "List the zones that the store ships to")
    Page<ZoneTexts> listShippingZones() {
        List<ZoneTexts> all = zones.all().stream().map(ZoneTexts::of).toList();
        return new Page<>(all, null, all.size());
    }

    @PostMapping
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a zone, with its prices by weight")
    @Idempotent
    ZoneTexts addShippingZone(Actor actor, @RequestBody ZoneTexts body) {
        return ZoneTexts.of(zones.add(actor, body.read(UUID.randomUUID(), units)));
    }

    @PutMapping("/{id}")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Replace a zone")
    ZoneTexts replaceShippingZone(Actor actor, @PathVariable UUID id, @RequestBody ZoneTexts body) {
        return ZoneTexts.of(zones.replace(actor, body.read(id, units)));
    }

    @DeleteMapping("/{id}")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop shipping to a zone")
    void removeShippingZone(Actor actor, @PathVariable UUID id) {
        zones.remove(actor, id);
    }
}
