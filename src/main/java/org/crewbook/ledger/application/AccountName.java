package org.crewbook.ledger.application;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/** An account as anyone may see it, in order to pay into it: no balance. */
public record AccountName(
        UUID id, String name, String currency, @Nullable PersonName owner) {

    public @Nullable PersonId ownerId() {
        return owner == null ? null : owner.id();
    }

    /** Reads the columns that {@link #columns} selects. */
    public static AccountName read(ResultSet row, String alias) throws SQLException {
        return new AccountName(
                Columns.uuid(row, alias + "_id"),
                row.getString(alias + "_name"),
                row.getString(alias + "_currency"),
                Columns.optionalPerson(row, alias + "_owner"));
    }

    /** For an account joined under the alias, whose owner is joined by {@link #ownerJoin}. */
    public static String columns(String alias) {
        return """
                %1$s.id AS %1$s_id, %1$s.name AS %1$s_name, %1$s.currency AS %1$s_currency,
                %1$s.owner_id AS %1$s_owner_id, %1$s_owner.name AS %1$s_owner_name, %1$s_owner.namesake AS %1$s_owner_namesake""".formatted(alias);
    }

    public static String ownerJoin(String alias) {
        return " LEFT JOIN person %1$s_owner ON %1$s_owner.id = %1$s.owner_id ".formatted(alias);
    }
}
