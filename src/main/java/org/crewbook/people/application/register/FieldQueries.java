package org.crewbook.people.application.register;

import java.util.List;
import java.util.UUID;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldView;
import org.crewbook.people.FieldVisibility;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads the register's own fields, in the order in which they were added. */
@Service
public class FieldQueries {

    private static final Listing.Source<FieldView> FIELDS = new Listing.Source<>(
            "f.id, f.name, f.type, f.choices, f.visibility, f.version",
            "person_field f",
            "",
            (row, number) -> new FieldView(
                    Columns.uuid(row, "id"),
                    row.getString("name"),
                    FieldType.valueOf(row.getString("type")),
                    row.getString("choices").lines().toList(),
                    FieldVisibility.valueOf(row.getString("visibility")),
                    row.getLong("version")));

    private final JdbcClient jdbc;

    FieldQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<FieldView> all() {
        return FIELDS.in(jdbc).all(ListOrder.oldestFirst("f.position"));
    }

    /** A member does not learn of a field that is only for admins and treasurers. */
    public List<FieldView> knownTo(Actor reader) {
        return all().stream()
                .filter(field -> field.visibility().isOpenTo(reader, reader.id()))
                .toList();
    }

    public FieldView get(Actor reader, UUID id) {
        return knownTo(reader).stream()
                .filter(field -> field.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public long countValues(UUID id) {
        return jdbc.sql("SELECT COUNT(*) FROM person_value WHERE field_id = ?")
                .param(id)
                .query(Long.class)
                .single();
    }
}
