package org.crewbook.platform.settings;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A part of Crewbook that an organisation can leave off. That hides its pages, and changes no record and no API route. */
public enum Section {
    TASKS("tasks|projects|bin|labels|filters|board|schedules|insights|settings/limit|profile/calendar"),
    /** Member numbers, contact details, the organisation's own fields, and groups. */
    REGISTER("groups|settings/fields|profile/contact"),
    MAILINGS("mailings"),
    SHIFTS("shifts|events|profile/calendar"),
    /** Hours worked, and duties. */
    HOURS("hours|duties"),
    MONEY(
            "accounts|books|claims|transfers|plans|charges|arrears|bank|bank-details|reports|transfer-rules|exchange-rates|units|overdrafts|tasks/[^/]+/reward"),
    /** A time bank's offers and requests, and asking for hours. */
    OFFERS("offers|conversations|hours-requests"),
    MARKET("markets|market-orders"),
    STORE("store|orders"),
    /** The store's bronze to platinum customers. They have no page of their own. */
    TIERS("(?!)");

    private final Pattern pages;

    Section(String roots) {
        this.pages = Pattern.compile("/(" + roots + ")(/.*)?");
    }

    public boolean hasPage(String path) {
        return pages.matcher(path).matches();
    }

    public static List<Section> owning(String path) {
        return Arrays.stream(values()).filter(section -> section.hasPage(path)).toList();
    }
}
