package org.crewbook.platform.language;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.util.Currency;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crewbook.shared.Money;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.springframework.util.function.SingletonSupplier;

/** Puts things into words for one reader: messages, refusals, amounts and times. */
public final class Wording {

    private record Style(Locale language, Unit unit, NumberFormatter.SignDisplay sign) {}

    private static final Map<Style, LocalizedNumberFormatter> AMOUNTS = new ConcurrentHashMap<>();

    private static final Map<Locale, DateTimeFormatter> SHORT_DATES = new ConcurrentHashMap<>();

    private static final Set<String> CURRENCIES = java.util.Currency.getAvailableCurrencies().stream()
            .map(java.util.Currency::getCurrencyCode)
            .filter(code -> Unit.findCurrency(code).isPresent())
            .collect(Collectors.toSet());

    private final Messages messages;
    private final Locale language;
    private final Supplier<ZoneId> zone;
    private final Optional<ZoneId> ownZone;

    /** The zone is asked for only if a time is shown, as finding it takes a query. */
    public Wording(Messages messages, Locale language, Supplier<ZoneId> zone) {
        this(messages, language, zone, Optional.empty());
    }

    /** Times are in the reader's own zone, if they have one. The days of the books are always the organisation's. */
    Wording(Messages messages, Locale language, Supplier<ZoneId> zone, Optional<ZoneId> ownZone) {
        this.ownZone = ownZone;
        this.messages = messages;
        this.language = language;
        this.zone = SingletonSupplier.of(zone);
    }

    public Locale language() {
        return language;
    }

    public String text(String key, Object... arguments) {
        return messages.text(
                language, key, Arrays.stream(arguments).map(this::inWords).toArray());
    }

    public boolean hasLabel(String field) {
        return messages.has("field." + field);
    }

    public String explain(Violation violation) {
        Map<String, Object> arguments = new HashMap<>();
        violation.arguments().forEach((name, value) -> arguments.put(name, inWords(value)));
        String field = RequestFields.atFaultIn(violation);
        if (field != null) {
            arguments.putIfAbsent("field", hasLabel(field) ? text("field." + field) : field);
        }
        return messages.named(language, violation.messageKey(), arguments);
    }

    public String explain(Refusal refusal) {
        return refusal.violations().stream().map(this::explain).collect(Collectors.joining(" "));
    }

    public String money(Money money) {
        return formatterOf(money.unit(), NumberFormatter.SignDisplay.AUTO).format(money.amount())
                + codeAfter(money.unit());
    }

    /** With a plus or a minus, so that colour alone never tells in from out. */
    public String signed(Money money) {
        return formatterOf(money.unit(), NumberFormatter.SignDisplay.EXCEPT_ZERO)
                        .format(money.amount())
                + codeAfter(money.unit());
    }

    /** A rate or a percentage, with all its digits. */
    public String exact(BigDecimal number) {
        return NumberFormatter.withLocale(language)
                .precision(Precision.unlimited())
                .format(number)
                .toString();
    }

    public String exact(String number) {
        return exact(new BigDecimal(number));
    }

    public String amounts(List<Money> inSeveralUnits) {
        return list(inSeveralUnits.stream().map(this::money).toList());
    }

    public String time(Instant instant) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(language)
                .format(instant.atZone(ownZone.orElseGet(zone)));
    }

    public String date(LocalDate date) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(language)
                .format(date);
    }

    public String shortDate(LocalDate date) {
        return SHORT_DATES
                .computeIfAbsent(
                        language,
                        known -> DateTimeFormatter.ofPattern(
                                DateTimePatternGenerator.getInstance(known).getBestPattern("MMMd"), known))
                .format(date);
    }

    /** The time on the clock where the organisation is. */
    public String clock(Instant instant) {
        return DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)
                .withLocale(language)
                .format(instant.atZone(zone.get()));
    }

    /** Such as "10:00–14:00". One that lasts over a day names the day of its end. */
    public String clockSpan(Instant start, Instant end) {
        return clock(start) + "–" + (Duration.between(start, end).toHours() > 24 ? shortDate(dayOf(end)) + " " : "")
                + clock(end);
    }

    /** Such as "Sat Feb 27, 10:00–14:00", where the organisation is. */
    public String span(Instant start, Instant end) {
        return weekday(dayOf(start)) + " " + shortDate(dayOf(start)) + ", " + clockSpan(start, end);
    }

    /** Such as "March 2027". */
    public String month(YearMonth month) {
        return DateTimeFormatter.ofPattern(
                        DateTimePatternGenerator.getInstance(language).getBestPattern("yMMMM"), language)
                .format(month);
    }

    /** Such as "Mon". */
    public String weekday(LocalDate date) {
        return date.getDayOfWeek().getDisplayName(TextStyle.SHORT_STANDALONE, language);
    }

    public String size(long bytes) {
        double kilobytes = bytes / 1024.0;
        return kilobytes < 1024
                ? text("size.kilobytes", Math.ceil(kilobytes))
                : text("size.megabytes", Math.round(kilobytes / 102.4) / 10.0);
    }

    public String list(List<String> items) {
        return ListFormatter.getInstance(language).format(items);
    }

    public String describe(Recurrence recurrence) {
        List<String> days = recurrence.weekdays().stream()
                .map(day -> day.getDisplayName(TextStyle.FULL, language))
                .toList();
        String every = text("recurrence.every." + recurrence.every(), recurrence.interval());
        return days.isEmpty() ? every : text("recurrence.on", every, list(days));
    }

    /** The date of an instant, where the organisation is. */
    public LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, zone.get());
    }

    private Object inWords(Object value) {
        if (value instanceof Money money) {
            return money(money);
        }
        if (value instanceof Instant instant) {
            return time(instant);
        }
        return value instanceof LocalDate date ? date(date) : value;
    }

    /** An own unit has no symbol, so its code follows the number. */
    private static String codeAfter(Unit unit) {
        return CURRENCIES.contains(unit.code()) ? "" : "\u00a0" + unit.code();
    }

    private LocalizedNumberFormatter formatterOf(Unit unit, NumberFormatter.SignDisplay sign) {
        return AMOUNTS.computeIfAbsent(new Style(language, unit, sign), style -> {
            // ICU's own decimals follow local habit, which for some currencies differs from ISO 4217.
            LocalizedNumberFormatter number =
                    NumberFormatter.withLocale(language).sign(sign).precision(Precision.fixedFraction(unit.decimals()));
            return CURRENCIES.contains(unit.code()) ? number.unit(Currency.getInstance(unit.code())) : number;
        });
    }
}
