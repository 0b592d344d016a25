package org.crewbook.tasks.application.query;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.tasks.domain.project.Viewer;
import org.crewbook.tasks.domain.project.Viewers;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads people's roles and groups afresh, so that an answer given under a lock stays true. */
@Component
class DatabaseViewers implements Viewers {

    private static final int AT_A_TIME = 500;

    private final JdbcClient jdbc;

    DatabaseViewers(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Viewer> among(Collection<PersonId> people) {
        List<UUID> ids = people.stream().map(PersonId::value).toList();
        Set<UUID> admins = new HashSet<>();
        Map<UUID, Set<UUID>> groups = new HashMap<>();
        for (int start = 0; start < ids.size(); start += AT_A_TIME) {
            jdbc.sql(
                            "SELECT p.id, p.role, m.group_id FROM person p LEFT JOIN group_member m ON m.person_id = p.id WHERE p.id IN (:ids)")
                    .param("ids", ids.subList(start, Math.min(ids.size(), start + AT_A_TIME)))
                    .query(row -> {
                        UUID person = Columns.uuid(row, "id");
                        if (Role.valueOf(row.getString("role")) == Role.ADMIN) {
                            admins.add(person);
                        }
                        Optional.ofNullable(row.getObject("group_id", UUID.class))
                                .ifPresent(groups.computeIfAbsent(person, first -> new HashSet<>())::add);
                    });
        }
        return ids.stream()
                .map(id -> new Viewer(new PersonId(id), admins.contains(id), groups.getOrDefault(id, Set.of())))
                .toList();
    }
}
