package org.crewbook.platform.settings;

import com.ibm.icu.text.CurrencyMetaInfo;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.TimeZone;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crewbook.platform.pages.Choice;
import org.crewbook.shared.Unit;

/** The currencies and time zones that menus offer. */
public final class SettingsMenus {

    private SettingsMenus() {}

    /** Those in use today, and the organisation's own even if it no longer is. */
    public static List<Choice> currencies(Locale language, Unit own) {
        List<String> inUse = CurrencyMetaInfo.getInstance().currencies(CurrencyMetaInfo.CurrencyFilter.now());
        return Stream.concat(inUse.stream(), Stream.of(own.code()))
                .filter(code -> Unit.findCurrency(code).isPresent())
                .distinct()
                .sorted()
                .map(code -> new Choice(
                        code, code + " · " + Currency.getInstance(code).getDisplayName(language)))
                .toList();
    }

    public static List<Choice> timeZones(ZoneId own) {
        Stream<String> places =
                TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL_LOCATION, null, null).stream()
                        .map(TimeZone::getIanaID);
        return Stream.concat(places, Stream.of("UTC", own.getId()))
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .distinct()
                .sorted()
                .map(id -> new Choice(id, id.replace('_', ' ')))
                .toList();
    }
}
