package org.crewbook.platform.settings;

import java.util.regex.Pattern;

/** A part of Crewbook that an organisation can leave off. That hides its pages, and changes no record and no API route. */
public enum Section {
    TASKS("tasks|projects|bin|labels|filters|board|schedules|insights|settings/limit|profile/calendar"),
    /** Member numbers, contact details, the organisation's own fields, and groups. */
    REGISTER("groups|settings/fields|profile/contact"),
    MAILINGS("mailings"),
    MONEY(
            "accounts|books|claims|transfers|plans|charges|arrears|bank|bank-details|reports|transfer-rules|exchange-rates|units|overdrafts|tasks/[^/]+/reward"),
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
}
