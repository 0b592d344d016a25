package org.crewbook.store.application.pricing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.shipping.ShippingZone;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the zones that the store ships to. An order keeps what it was charged, whatever happens to its zone. */
@Service
public class ShippingZoneService {
    private static final int MOST = 50;

    private final JdbcClient jdbc;
    private final AuditLog audit;

    ShippingZoneService(JdbcClient jdbc, AuditLog audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public List<ShippingZone> all() {
        Map<UUID, ShippingZone> zones = new LinkedHashMap<>();
        jdbc.sql(
                        "SELECT z.*, r.up_to_grams, r.price FROM shipping_zone z JOIN shipping_rate r ON r.zone_id = z.id ORDER BY z.position, r.up_to_grams")
                .query(row -> {
                    UUID id = Columns.uuid(row, "id");
                    ShippingZone first = new ShippingZone(
                            id,
                            row.getString("name"),
                            row.getString("currency"),
                            new ArrayList<>(),
                            row.getObject("free_from") == null ? null : Columns.money(row, "free_from"));
                    zones.computeIfAbsent(id, absent -> first)
                            .rates()
                            .add(new ShippingZone.Rate(row.getInt("up_to_grams"), Columns.money(row, "price")));
                });
        return List.copyOf(zones.values());
    }

    public ShippingZone get(UUID id) {
        return find(id).orElseThrow(Refusal::notFound);
    }

    /** The zone that an order or a quote names. */
    public ShippingZone require(UUID id) {
        return find(id).orElseThrow(() ->
                Violation.of("SHIPPING.ZONE_NOT_FOUND").at("zoneId").refusal());
    }

    @Transactional
    public ShippingZone add(Actor actor, ShippingZone zone) {
        actor.require(Role.TREASURER);
        if (all().size() >= MOST) {
            throw Fields.tooMany("zones", MOST);
        }
        return write(
                actor,
                "INSERT INTO shipping_zone (name, currency, decimals, free_from, id) VALUES (?, ?, ?, ?, ?)",
                zone);
    }

    @Transactional
    public ShippingZone replace(Actor actor, ShippingZone zone) {
        actor.require(Role.TREASURER);
        return write(
                actor,
                "UPDATE shipping_zone SET name = ?, currency = ?, decimals = ?, free_from = ? WHERE id = ?",
                zone);
    }

    @Transactional
    public void remove(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        audit.record(actor, AuditKind.PRICING, id.toString(), "");
        if (jdbc.sql("DELETE FROM shipping_zone WHERE id = ?").param(id).update() == 0) {
            throw Refusal.notFound();
        }
    }

    private Optional<ShippingZone> find(UUID id) {
        return all().stream().filter(zone -> zone.id().equals(id)).findFirst();
    }

    private ShippingZone write(Actor actor, String statement, ShippingZone zone) {
        audit.record(actor, AuditKind.PRICING, zone.name(), zone);
        int written = jdbc.sql(statement)
                .params(
                        zone.name(),
                        zone.currency(),
                        zone.rates().get(0).price().unit().decimals())
                .param(Optional.ofNullable(zone.freeFrom()).map(Money::amount).orElse(null))
                .param(zone.id())
                .update();
        if (written == 0) {
            throw Refusal.notFound();
        }
        jdbc.sql("DELETE FROM shipping_rate WHERE zone_id = ?").param(zone.id()).update();
        zone.rates()
                .forEach(rate -> jdbc.sql("INSERT INTO shipping_rate (zone_id, up_to_grams, price) VALUES (?, ?, ?)")
                        .params(zone.id(), rate.upToGrams(), rate.price().amount())
                        .update());
        return zone;
    }
}
