package org.crewbook.store.application.pricing;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.pricing.Category;
import org.crewbook.store.domain.pricing.Percent;
import org.crewbook.store.domain.pricing.PriceList;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the categories, each with its volume discounts, season and tax. An admin changes them. */
@Service
public class CategoryService {
    private final JdbcClient jdbc;
    private final AuditLog audit;
    private final PricingSettingsService options;

    CategoryService(JdbcClient jdbc, AuditLog audit, PricingSettingsService options) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.options = options;
    }

    public Map<String, Category> byCode() {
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
    public String require(String code) {
        return PriceList.categoryAmong(byCode(), code).code();
    }

    @Transactional
    public void add(Actor actor, Category category) {
        options.takeTurn(actor, Role.ADMIN);
        if (byCode().containsKey(category.code())) {
            throw Violation.of("CATEGORY.CODE_TAKEN").at("code").refusal();
        }
        put(actor, category);
    }

    /** Adds or replaces it. Only a category that has no name yet can do without one. */
    @Transactional
    public void put(Actor actor, Category category) {
        options.takeTurn(actor, Role.ADMIN);
        Optional<Category> last = Optional.ofNullable(byCode().get(category.code()));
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
}
