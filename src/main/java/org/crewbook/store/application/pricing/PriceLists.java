package org.crewbook.store.application.pricing;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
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
import org.crewbook.store.domain.pricing.Category;
import org.crewbook.store.domain.pricing.Discount;
import org.crewbook.store.domain.pricing.Percent;
import org.crewbook.store.domain.pricing.PriceList;
import org.crewbook.store.domain.pricing.PricingSettings;
import org.crewbook.store.domain.pricing.Reduction;
import org.crewbook.store.domain.pricing.Step;
import org.crewbook.store.domain.pricing.Tier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the price list. An admin changes the settings and categories, and a treasurer the further discounts. */
@Service
public class PriceLists {
    private static final int MOST_DISCOUNTS = 200;

    private final JdbcClient jdbc;
    private final AuditLog audit;

    PriceLists(JdbcClient jdbc, AuditLog audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public PriceList current() {
        return new PriceList(
                settings(),
                categories(),
                jdbc.sql("SELECT * FROM discount ORDER BY position")
                        .query(PriceLists::discount)
                        .list());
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

    @Transactional
    public void addCategory(Actor actor, Category category) {
        takeTurn(actor, Role.ADMIN);
        if (categories().containsKey(category.code())) {
            throw Violation.of("CATEGORY.CODE_TAKEN").at("code").refusal();
        }
        putCategory(actor, category);
    }

    /** Adds or replaces it. Only a category that has no name yet can do without one. */
    @Transactional
    public void putCategory(Actor actor, Category category) {
        takeTurn(actor, Role.ADMIN);
        Optional<Category> last = Optional.ofNullable(categories().get(category.code()));
        if (category.name().isEmpty()
                && last.filter(known -> known.name().isEmpty()).isEmpty()) {
            throw Fields.missing("name");
        }
        Optional<Category.Season> season = category.season();
        audit.record(actor, AuditKind.PRICING, category.code(), category);
        jdbc.sql(
                        last.isPresent()
                                ? "UPDATE category SET name = ?, tax_percent = ?, season_start = ?, season_end = ?, season_percent = ? WHERE code = ?"
                                : "INSERT INTO category (name, tax_percent, season_start, season_end, season_percent, code) VALUES (?, ?, ?, ?, ?, ?)")
                .params(category.name(), category.tax().value())
                .param(season.map(Category.Season::start).orElse(null))
                .param(season.map(Category.Season::end).orElse(null))
                .param(season.map(known -> known.off().value()).orElse(null))
                .param(category.code())
                .update();
        jdbc.sql("DELETE FROM volume_step WHERE category = ?")
                .param(category.code())
                .update();
        category.volume()
                .forEach((quantity, off) -> jdbc.sql(
                                "INSERT INTO volume_step (category, quantity, off) VALUES (?, ?, ?)")
                        .params(category.code(), quantity, off.value())
                        .update());
    }

    @Transactional
    public Discount addDiscount(Actor actor, Discount discount) {
        takeTurn(actor, Role.TREASURER);
        PriceList list = current();
        if (list.discounts().size() >= MOST_DISCOUNTS) {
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
                        .map(code -> list.category(code).code())
                        .orElse(null))
                .param(discount.newCustomerDays())
                .update();
        return discount;
    }

    @Transactional
    public void removeDiscount(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        audit.record(actor, AuditKind.PRICING, id.toString(), "");
        if (jdbc.sql("DELETE FROM discount WHERE id = ?").param(id).update() == 0) {
            throw Refusal.notFound();
        }
    }

    public Map<String, Category> categories() {
        Map<String, SortedMap<Integer, Percent>> steps = new HashMap<>();
        jdbc.sql("SELECT category, quantity, off FROM volume_step").query(row -> {
            steps.computeIfAbsent(row.getString(1), code -> new TreeMap<>())
                    .put(row.getInt(2), new Percent(row.getBigDecimal(3)));
        });
        Map<String, Category> categories = new TreeMap<>();
        jdbc.sql("SELECT * FROM category").query(row -> {
            String code = row.getString("code");
            Optional<Category.Season> season = row.getObject("season_start") == null
                    ? Optional.empty()
                    : Optional.of(new Category.Season(
                            row.getObject("season_start", LocalDate.class),
                            row.getObject("season_end", LocalDate.class),
                            new Percent(row.getBigDecimal("season_percent"))));
            categories.put(
                    code,
                    new Category(
                            code,
                            row.getString("name"),
                            steps.getOrDefault(code, new TreeMap<>()),
                            season,
                            new Percent(row.getBigDecimal("tax_percent"))));
        });
        return categories;
    }

    /** Returns the code, if it is a category's. */
    public String requireCategory(String code) {
        return PriceList.categoryAmong(categories(), code).code();
    }

    public PricingSettings settings() {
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

    private void takeTurn(Actor actor, Role needed) {
        actor.require(needed);
        jdbc.sql("SELECT id FROM store_setting FOR UPDATE").query(Integer.class).single();
    }

    private static Discount discount(ResultSet row, int number) throws SQLException {
        boolean fixed = row.getString("currency") != null;
        return new Discount(
                Columns.uuid(row, "id"),
                new Reduction(
                        Step.Kind.DISCOUNT,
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
