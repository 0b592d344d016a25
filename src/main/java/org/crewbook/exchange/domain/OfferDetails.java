package org.crewbook.exchange.domain;

import java.time.LocalDate;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** What a member offers to do, or would like done, until a day. */
public record OfferDetails(Kind kind, Category category, String title, String description, LocalDate endsOn) {

    public static final TextRule TITLE = TextRule.line("title", 1, 120);
    public static final TextRule DESCRIPTION = TextRule.paragraphs("description", 0, 2000);

    /** Who would do the work: its author, or whoever answers. */
    public enum Kind {
        OFFER,
        REQUEST
    }

    /** What it is about. */
    public enum Category {
        CARE,
        HOME,
        GARDEN,
        FOOD,
        LESSONS,
        COMPUTERS,
        TRANSPORT,
        CRAFTS,
        PAPERWORK,
        OTHER
    }

    public static OfferDetails typed(
            @Nullable String kind,
            @Nullable String category,
            @Nullable String title,
            @Nullable String description,
            @Nullable String endsOn) {
        Checks checks = new Checks();
        OfferDetails details = new OfferDetails(
                checks.attempt(() -> Fields.choice("kind", kind, Kind.class), Kind.OFFER),
                checks.attempt(() -> Fields.choice("category", category, Category.class), Category.OTHER),
                checks.text(TITLE, title),
                checks.text(DESCRIPTION, description),
                checks.attempt(() -> Fields.date("endsOn", endsOn), LocalDate.EPOCH));
        checks.refuseIfAny();
        return details;
    }

    public void requireCurrentOn(LocalDate today) {
        if (endsOn.isBefore(today)) {
            throw Violation.of("OFFER.ENDED").at("endsOn").with("end", endsOn).refusal();
        }
    }
}
