package org.crewbook.platform.settings;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * The organisation that this Crewbook serves.
 *
 * @param currency the one offered first for a new account
 * @param timeZone the one in which times are shown and days begin
 */
public record Organisation(String name, Unit currency, ZoneId timeZone, long version) {

    public static final TextRule NAME = TextRule.line("organisation", 1, 80);

    public static Organisation typed(
            @Nullable String name, Supplier<Unit> currency, @Nullable String timeZone, long version) {
        Checks checks = new Checks();
        Organisation typed = new Organisation(
                checks.text(NAME, name),
                checks.attempt(currency, new Unit("", 0)),
                checks.attempt(() -> zone(timeZone), ZoneOffset.UTC),
                version);
        checks.refuseIfAny();
        return typed;
    }

    public static ZoneId zone(@Nullable String typed) {
        String id = Fields.filled("timeZone", typed);
        if (!ZoneId.getAvailableZoneIds().contains(id)) {
            throw Violation.of("SETTINGS.UNKNOWN_TIME_ZONE").at("timeZone").refusal();
        }
        return ZoneId.of(id);
    }
}
