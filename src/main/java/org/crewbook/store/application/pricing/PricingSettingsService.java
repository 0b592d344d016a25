package org.crewbook.store.application.pricing;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.store.domain.pricing.Percent;
import org.crewbook.store.domain.pricing.PricingSettings;
import org.crewbook.store.domain.pricing.Tier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps which kinds of pricing are on, and each tier's percentage. An admin changes them. */
@Service
public class PricingSettingsService {
    private final JdbcClient jdbc;
    private final AuditLog audit;

    PricingSettingsService(JdbcClient jdbc, AuditLog audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public PricingSettings current() {
        return jdbc.sql("SELECT * FROM store_setting")
                .query((row, number) -> {
                    Map<Tier, Percent> tiers = new EnumMap<>(Tier.class);
                    for (Tier tier : Tier.values()) {
                        tiers.put(tier, new Percent(row.getBigDecimal(tier.name())));
                    }
                    return new PricingSettings(
                            row.getBoolean("standard"),
                            row.getBoolean("membership"),
                            row.getBoolean("seasonal"),
                            row.getBoolean("tax_included"),
                            tiers);
                })
                .single();
    }

    @Transactional
    public void change(Actor actor, PricingSettings settings) {
        actor.require(Role.ADMIN);
        audit.record(actor, AuditKind.PRICING, "", settings);
        jdbc.sql(
                        "UPDATE store_setting SET standard = ?, membership = ?, seasonal = ?, tax_included = ?, bronze = ?, silver = ?, gold = ?, platinum = ?")
                .params(settings.standard(), settings.membership(), settings.seasonal(), settings.taxIncluded())
                .params(Arrays.stream(Tier.values())
                        .map(tier -> settings.tiers()
                                .getOrDefault(tier, Percent.ZERO)
                                .value())
                        .toList())
                .update();
    }

    /** Changes to the price list wait here, each for the one before. */
    void takeTurn(Actor actor, Role needed) {
        actor.require(needed);
        jdbc.sql("SELECT id FROM store_setting FOR UPDATE").query(Integer.class).single();
    }
}
