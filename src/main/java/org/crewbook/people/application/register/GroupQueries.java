package org.crewbook.people.application.register;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.GroupView;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads groups. Every member may see who is in which. */
@Service
public class GroupQueries {

    private static final Listing.Source<GroupView> GROUPS = new Listing.Source<>(
            "g.id, g.name, g.version, (SELECT COUNT(*) FROM group_member m WHERE m.group_id = g.id) AS members",
            "person_group g",
            "",
            (row, number) -> new GroupView(
                    Columns.uuid(row, "id"),
                    row.getString("name"),
                    row.getLong("members"),
                    List.of(),
                    row.getLong("version")));

    private final JdbcClient jdbc;

    GroupQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<GroupView> all() {
        return withLeads(present().all(ListOrder.byName("g")));
    }

    public GroupView get(UUID id) {
        return find(id).orElseThrow(Refusal::notFound);
    }

    /** The group that a field of a request names. */
    public GroupView require(String field, UUID id) {
        return find(id).orElseThrow(
                        () -> Violation.of("GROUP.NOT_FOUND").at(field).refusal());
    }

    private Optional<GroupView> find(UUID id) {
        return withLeads(present().where("g.id = :id", "id", id).all(ListOrder.byName("g"))).stream()
                .findFirst();
    }

    private Listing<GroupView> present() {
        return GROUPS.in(jdbc).where("NOT g.removed");
    }

    private List<GroupView> withLeads(List<GroupView> groups) {
        if (groups.isEmpty()) {
            return groups;
        }
        Map<UUID, List<PersonName>> leads = new HashMap<>();
        jdbc.sql("""
                        SELECT m.group_id, p.id AS lead_id, p.name AS lead_name, p.namesake AS lead_namesake
                        FROM group_member m LEFT JOIN person p ON p.id = m.person_id WHERE m.role = 'LEAD' ORDER BY p.sort_key""").query(row -> {
            leads.computeIfAbsent(Columns.uuid(row, "group_id"), first -> new ArrayList<>())
                    .add(Columns.person(row, "lead"));
        });
        return groups.stream()
                .map(group -> new GroupView(
                        group.id(),
                        group.name(),
                        group.members(),
                        leads.getOrDefault(group.id(), List.of()),
                        group.version()))
                .toList();
    }
}
