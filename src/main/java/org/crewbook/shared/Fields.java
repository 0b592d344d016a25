package org.crewbook.shared;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads single inputs, and refuses by the field's name what is missing or makes no sense. */
public final class Fields {

    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2999;

    private Fields() {}

    public static Refusal missing(String field) {
        return Violation.of("FIELD.REQUIRED").at(field).refusal();
    }

    public static Refusal invalid(String field) {
        return Violation.of("FIELD.INVALID").at(field).refusal();
    }

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw missing(field);
        }
        return value;
    }

    public static String filled(String field, @Nullable String typed) {
        return given(typed).orElseThrow(() -> missing(field));
    }

    public static Optional<String> given(@Nullable String typed) {
        return Optional.ofNullable(typed).map(String::strip).filter(text -> !text.isEmpty());
    }

    public static UUID uuid(String field, @Nullable String typed) {
        String text = filled(field, typed);
        if (!UUID_FORM.matcher(text).matches()) {
            throw invalid(field);
        }
        return UUID.fromString(text);
    }

    public static @Nullable UUID uuidIfGiven(String field, @Nullable String typed) {
        return given(typed).map(text -> uuid(field, text)).orElse(null);
    }

    public static long number(String field, @Nullable String typed) {
        try {
            return Long.parseLong(filled(field, typed));
        } catch (NumberFormatException notANumber) {
            throw invalid(field);
        }
    }

    public static <E extends Enum<E>> E choice(String field, @Nullable String typed, Class<E> choices) {
        String name = filled(field, typed);
        return Arrays.stream(choices.getEnumConstants())
                .filter(choice -> choice.name().equals(name))
                .findFirst()
                .orElseThrow(() -> notOneOf(field, choices));
    }

    public static Refusal notOneOf(String field, Class<?> choices) {
        String names =
                Arrays.stream(choices.getEnumConstants()).map(String::valueOf).collect(Collectors.joining(", "));
        return Violation.of("FIELD.NOT_ONE_OF").at(field).with("choices", names).refusal();
    }

    public static <E extends Enum<E>> Optional<E> optionalChoice(
            String field, @Nullable String typed, Class<E> choices) {
        return given(typed).map(name -> choice(field, name, choices));
    }

    public static int within(String field, long number, int minimum, int maximum) {
        if (number < minimum || number > maximum) {
            throw Violation.of("FIELD.OUT_OF_RANGE")
                    .at(field)
                    .with("minimum", minimum)
                    .with("maximum", maximum)
                    .refusal();
        }
        return (int) number;
    }

    /** An ISO 8601 date in a year that a person could have meant. */
    public static LocalDate date(String field, @Nullable String typed) {
        try {
            LocalDate date = LocalDate.parse(filled(field, typed));
            if (date.getYear() >= FIRST_YEAR && date.getYear() <= LAST_YEAR) {
                return date;
            }
        } catch (DateTimeParseException impossible) {
            throw notADate(field);
        }
        throw notADate(field);
    }

    public static Optional<LocalDate> optionalDate(String field, @Nullable String typed) {
        return given(typed).map(text -> date(field, text));
    }

    public static Refusal tooMany(String field, int maximum) {
        return Violation.of("FIELD.TOO_MANY").at(field).with("maximum", maximum).refusal();
    }

    private static Refusal notADate(String field) {
        return Violation.of("FIELD.NOT_A_DATE").at(field).refusal();
    }

    /** A time of day, such as {@code 18:30}. */
    public static LocalTime time(String field, @Nullable String typed) {
        try {
            return LocalTime.parse(filled(field, typed)).truncatedTo(ChronoUnit.MINUTES);
        } catch (DateTimeParseException impossible) {
            throw Violation.of("FIELD.NOT_A_TIME").at(field).refusal();
        }
    }

    /** An ISO 8601 moment with its offset, to the second, in a year that a person could have meant. */
    public static Instant instant(String field, @Nullable String typed) {
        Refusal refusal = Violation.of("FIELD.NOT_AN_INSTANT").at(field).refusal();
        try {
            OffsetDateTime moment = OffsetDateTime.parse(filled(field, typed));
            if (moment.getYear() < FIRST_YEAR || moment.getYear() > LAST_YEAR) {
                throw refusal;
            }
            return moment.toInstant().truncatedTo(ChronoUnit.SECONDS);
        } catch (DateTimeParseException impossible) {
            throw refusal;
        }
    }
}
