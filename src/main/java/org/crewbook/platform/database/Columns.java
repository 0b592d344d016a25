package org.crewbook.platform.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/** Reads our value types from a row, and writes them as parameters, the same way on both databases. */
public final class Columns {

    private Columns() {}

    public static UUID uuid(ResultSet row, String column) throws SQLException {
        return row.getObject(column, UUID.class);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static OffsetDateTime timestamp(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }

    /** Reads {@code <prefix>_id}, {@code <prefix>_name} and {@code <prefix>_namesake}. */
    public static PersonName person(ResultSet row, String prefix) throws SQLException {
        return new PersonName(
                new PersonId(uuid(row, prefix + "_id")),
                row.getString(prefix + "_name"),
                row.getObject(prefix + "_namesake", Integer.class));
    }

    public static @Nullable PersonName optionalPerson(ResultSet row, String prefix) throws SQLException {
        return row.getObject(prefix + "_id") == null ? null : person(row, prefix);
    }

    public static @Nullable PersonId optionalPersonId(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : new PersonId(uuid(row, column));
    }

    /** Reads an amount in the unit that the row's {@code currency} and {@code decimals} give. */
    public static Money money(ResultSet row, String column) throws SQLException {
        return new Money(row.getBigDecimal(column), unit(row));
    }

    public static Unit unit(ResultSet row) throws SQLException {
        return new Unit(row.getString("currency"), row.getInt("decimals"));
    }

    public static @Nullable Instant optionalInstant(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : instant(row, column);
    }

    public static @Nullable Money optionalMoney(ResultSet row, String column) throws SQLException {
        return row.getBigDecimal(column) == null ? null : money(row, column);
    }
}
