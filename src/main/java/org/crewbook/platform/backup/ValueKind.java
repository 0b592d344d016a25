package org.crewbook.platform.backup;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a column's values are written in JSON, the same from either database. Nothing passes through a double. */
enum ValueKind {
    TEXT(String.class, text -> text),
    WHOLE(Long.class, Long::valueOf),
    DECIMAL(BigDecimal.class, BigDecimal::new),
    TRUTH(Boolean.class, Boolean::valueOf),
    ID(UUID.class, UUID::fromString),
    DATE(LocalDate.class, LocalDate::parse),
    MOMENT(OffsetDateTime.class, OffsetDateTime::parse),
    BYTES(byte[].class, text -> Base64.getDecoder().decode(text));

    private final Class<?> type;

    @SuppressWarnings("ImmutableEnumChecker") // None has state.
    private final Function<String, Object> reader;

    ValueKind(Class<?> type, Function<String, Object> reader) {
        this.type = type;
        this.reader = reader;
    }

    /** A migration that brings a new type fails every backup test until it is added here. */
    static ValueKind of(String typeName) {
        return switch (typeName.toLowerCase(Locale.ROOT)) {
            case "character varying", "varchar" -> TEXT;
            case "smallint", "integer", "bigint", "int2", "int4", "int8", "bigserial" -> WHOLE;
            case "numeric" -> DECIMAL;
            case "boolean", "bool" -> TRUTH;
            case "uuid" -> ID;
            case "date" -> DATE;
            case "timestamp with time zone", "timestamptz" -> MOMENT;
            case "binary varying", "bytea" -> BYTES;
            default -> throw new IllegalStateException("A backup cannot hold a column of type " + typeName);
        };
    }

    @Nullable
    String written(ResultSet row, int column) throws SQLException {
        Object value = switch (this) {
            case BYTES -> row.getBytes(column);
            case WHOLE -> row.getObject(column);
            default -> row.getObject(column, type);
        };
        if (value instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return value instanceof OffsetDateTime moment ? moment.toInstant().toString() : Objects.toString(value, null);
    }

    Object read(String text) {
        return reader.apply(text);
    }
}
