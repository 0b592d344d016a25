package org.crewbook.people.application.profile;

import java.math.BigDecimal;
import java.sql.Date;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.crewbook.people.PersonalData;
import org.crewbook.platform.database.Snapshot;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Writes all that is held about a person as JSON, from one moment. No hash or secret is in it. */
@Service
public class PersonalDataExport {
    private static final Map<String, String> OWN = Map.of(
            "person",
                    "SELECT id, name, email, role, status, language, time_zone, created_at, member_number, phone, address, joined_on, left_on, shares_contact FROM person WHERE id = :person",
            "fields",
                    "SELECT f.name, v.content FROM person_value v JOIN person_field f ON f.id = v.field_id WHERE v.person_id = :person ORDER BY f.position",
            "groups",
                    "SELECT g.name, m.role FROM group_member m JOIN person_group g ON g.id = m.group_id WHERE m.person_id = :person ORDER BY g.sort_key",
            "signInsAndTokens",
                    "SELECT purpose, name, detail, created_at, expires_at FROM token WHERE holder_id = :person ORDER BY position",
            "singleSignOn", "SELECT issuer, subject FROM external_identity WHERE person_id = :person",
            "auditLog",
                    "SELECT kind, subject, address, happened_at FROM audit_entry WHERE actor_id = :person ORDER BY id");

    private final List<PersonalData> modules;
    private final JdbcClient jdbc;
    private final JsonMapper json;

    PersonalDataExport(List<PersonalData> modules, JdbcClient jdbc, JsonMapper json) {
        this.modules = modules;
        this.jdbc = jdbc;
        this.json = json;
    }

    /** It is gathered before any is sent, so a slow reader holds no snapshot open. */
    @Snapshot
    public byte[] of(Actor actor) {
        Map<String, String> queries = new TreeMap<>(OWN);
        modules.forEach(module -> queries.putAll(module.queries()));
        Map<String, List<Map<String, @Nullable Object>>> parts = new LinkedHashMap<>();
        queries.forEach((name, query) -> parts.put(
                name,
                jdbc.sql(query)
                        .param("person", actor.id().value())
                        .query(PersonalDataExport::valuesOf)
                        .list()));
        return json.writerWithDefaultPrettyPrinter().writeValueAsBytes(parts);
    }

    private static Map<String, @Nullable Object> valuesOf(ResultSet row, int number) throws SQLException {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            if (value instanceof Timestamp moment) {
                value = moment.toInstant();
            } else if (value instanceof BigDecimal amount) {
                value = amount.stripTrailingZeros().toPlainString();
            } else if (value instanceof Date date) {
                value = date.toLocalDate();
            }
            values.put(row.getMetaData().getColumnLabel(column).toLowerCase(Locale.ROOT), value);
        }
        return values;
    }
}
