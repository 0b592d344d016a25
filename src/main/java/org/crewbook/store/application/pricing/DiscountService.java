package org.crewbook.store.application.pricing;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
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
import org.crewbook.store.domain.pricing.Discount;
import org.crewbook.store.domain.pricing.Percent;
import org.crewbook.store.domain.pricing.PricingStep;
import org.crewbook.store.domain.pricing.Reduction;
import org.crewbook.store.domain.pricing.Tier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the further discounts. A treasurer changes them. */
@Service
public class DiscountService {
    private static final int MOST_DISCOUNTS = 200;

    private final JdbcClient jdbc;
    private final AuditLog audit;
    private final PricingSettingsService options;
    private final CategoryService categories;

    DiscountService(JdbcClient jdbc, AuditLog audit, PricingSettingsService options, CategoryService categories) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.options = options;
        this.categories = categories;
    }

    /** In the order in which they apply. */
    public List<Discount> all() {
        return jdbc.sql("SELECT * FROM discount ORDER BY position")
                .query(DiscountService::discount)
                .list();
    }

    @Transactional
    public Discount add(Actor actor, Discount discount) {
        options.takeTurn(actor, Role.TREASURER);
        if (all().size() >= MOST_DISCOUNTS) {
            throw Fields.tooMany("discounts", MOST_DISCOUNTS);
        }
        Optional<Money> fixed = Optional.ofNullable(discount.reduction().fixed());
        audit.record(actor, AuditKind.PRICING, discount.id().toString(), discount);
        jdbc.sql(
                        "INSERT INTO discount (id, name, off, currency, decimals, valid_until, minimum_quantity, tier, category, new_customer_days) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(discount.id(), discount.reduction().name())
                .param(fixed.map(Money::amount)
                        .orElseGet(() ->
                                requireNonNull(discount.reduction().percent()).value()))
                .param(fixed.map(money -> money.unit().code()).orElse(null))
                .param(fixed.map(money -> money.unit().decimals()).orElse(null))
                .param(discount.validUntil())
                .param(discount.minimumQuantity())
                .param(Optional.ofNullable(discount.tier()).map(Tier::name).orElse(null))
                .param(Optional.ofNullable(discount.category())
                        .map(categories::require)
                        .orElse(null))
                .param(discount.newCustomerDays())
                .update();
        return discount;
    }

    @Transactional
    public void remove(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        audit.record(actor, AuditKind.PRICING, id.toString(), "");
        if (jdbc.sql("DELETE FROM discount WHERE id = ?").param(id).update() == 0) {
            throw Refusal.notFound();
        }
    }

    private static Discount discount(ResultSet row, int number) throws SQLException {
        boolean fixed = row.getString("currency") != null;
        return new Discount(
                Columns.uuid(row, "id"),
                new Reduction(
                        PricingStep.Kind.DISCOUNT,
                        row.getString("name"),
                        fixed ? null : new Percent(row.getBigDecimal("off")),
                        fixed ? Columns.money(row, "off") : null),
                row.getObject("valid_until", LocalDate.class),
                row.getObject("minimum_quantity", Integer.class),
                Optional.ofNullable(row.getString("tier")).map(Tier::valueOf).orElse(null),
                row.getString("category"),
                row.getObject("new_customer_days", Integer.class));
    }
}
