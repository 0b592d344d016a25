package org.crewbook.store.domain.pricing;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.SortedMap;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;

/**
 * A kind of product, with its volume discounts, its season and its tax.
 *
 * @param name empty for one that exists at first and is called by its translation
 * @param volume the discount from each quantity on
 */
public record Category(
        String code, String name, SortedMap<Integer, Percent> volume, Optional<Season> season, Percent tax) {
    public static final TextRule NAME = TextRule.line("name", 0, 80);
    public static final int MOST_STEPS = 5;

    /** A discount from its first day through its last. */
    public record Season(LocalDate start, LocalDate end, Percent off) {
        public Season {
            if (end.isBefore(start)) {
                throw Violation.of("CATEGORY.SEASON_BACKWARDS").at("seasonEnd").refusal();
            }
        }

        boolean covers(LocalDate day) {
            return !day.isBefore(start) && !day.isAfter(end);
        }
    }

    public Category {
        if (!code.matches("[A-Z][A-Z0-9_]{0,39}")) {
            throw Violation.of("CATEGORY.CODE_INVALID").at("code").refusal();
        }
        if (volume.size() > MOST_STEPS) {
            throw Fields.tooMany("volume", MOST_STEPS);
        }
    }

    Optional<Percent> bestVolumeDiscount(int quantity) {
        return volume.headMap(quantity + 1).values().stream().max(Comparator.comparing(Percent::value));
    }
}
