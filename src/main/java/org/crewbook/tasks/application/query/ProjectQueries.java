package org.crewbook.tasks.application.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.Colour;
import org.crewbook.tasks.domain.project.ProjectRole;
import org.crewbook.tasks.domain.project.Visibility;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads projects, as far as a scope reaches. */
@Service
public class ProjectQueries {

    /** A project, as a menu shows it. */
    public record Named(UUID id, String name, Visibility visibility, boolean archived) {}

    private static final Listing.Source<Named> NAMES = new Listing.Source<>(
            "j.id, j.name, j.visibility, j.archived",
            "project j",
            "",
            (row, number) -> new Named(
                    Columns.uuid(row, "id"),
                    row.getString("name"),
                    Visibility.valueOf(row.getString("visibility")),
                    row.getBoolean("archived")));

    private static final String DETAILS = """
            SELECT j.*,
            (SELECT COUNT(*) FROM task t WHERE t.project_id = j.id AND t.state = 'COMPLETED' AND t.deleted_at IS NULL) AS done,
            (SELECT COUNT(*) FROM task t WHERE t.project_id = j.id AND t.deleted_at IS NULL) AS total,
            EXISTS (SELECT 1 FROM project_watcher w WHERE w.project_id = j.id AND w.person_id = :reader) AS watching,
            (EXISTS (SELECT 1 FROM project_member m WHERE m.project_id = j.id AND m.person_id = :reader AND m.role = 'LEAD')
             OR EXISTS (SELECT 1 FROM project_group g JOIN group_member m ON m.group_id = g.group_id
                        WHERE g.project_id = j.id AND m.person_id = :reader AND g.role = 'LEAD')) AS leads
            FROM project j WHERE j.id IN (:ids) ORDER BY j.folded, j.id""";

    private static final String BY_NAME = "j.folded, j.id";

    private final JdbcClient jdbc;

    ProjectQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<ProjectView> list(Actor reader, boolean archived, SearchText text, Paging paging, Wording wording) {
        Page<Named> page = within(TaskScope.of(reader))
                .where("j.archived = :archived", "archived", archived)
                .matching(text, "j.folded LIKE :folded")
                .sorted(BY_NAME, paging);
        return new Page<>(detailsOf(page.items(), reader, wording), page.next(), page.total());
    }

    public ProjectView get(Actor reader, UUID id, Wording wording) {
        return detailsOf(List.of(require(TaskScope.of(reader), id)), reader, wording).stream()
                .findFirst()
                .orElseThrow(TaskRefusals::projectNotFound);
    }

    public Named require(TaskScope scope, UUID id) {
        return find(scope, id).orElseThrow(TaskRefusals::projectNotFound);
    }

    public Optional<Named> find(TaskScope scope, UUID id) {
        return within(scope).where("j.id = :id", "id", id).one();
    }

    public List<Named> all(TaskScope scope) {
        return within(scope)
                .sorted(BY_NAME, new Paging(Integer.MAX_VALUE, null))
                .items();
    }

    /** Those in use come first, and of those the private ones, so that a doubt publishes nothing. */
    public List<Named> named(TaskScope scope, String name) {
        return within(scope)
                .where("j.folded = :name", "name", Folding.of(name))
                .sorted("j.archived, j.visibility DESC, j.id", Paging.first())
                .items();
    }

    /** Leads first. */
    public List<ProjectView.Member> membersOf(TaskScope scope, UUID id) {
        return jdbc.sql("""
                SELECT p.id AS member_id, p.name AS member_name, p.namesake AS member_namesake, FALSE AS is_group, m.role, p.sort_key
                FROM project_member m JOIN person p ON p.id = m.person_id WHERE m.project_id = :id
                UNION ALL SELECT g.id, g.name, NULL, TRUE, m.role, g.sort_key
                FROM project_group m JOIN person_group g ON g.id = m.group_id WHERE m.project_id = :id
                ORDER BY role, is_group DESC, sort_key""")
                .param("id", require(scope, id).id())
                .query((row, number) -> new ProjectView.Member(
                        Columns.uuid(row, "member_id"),
                        Columns.person(row, "member").label(),
                        row.getBoolean("is_group"),
                        ProjectRole.valueOf(row.getString("role"))))
                .list();
    }

    public List<UUID> withGroup(UUID group) {
        return jdbc.sql("SELECT project_id FROM project_group WHERE group_id = ?")
                .param(group)
                .query((row, number) -> Columns.uuid(row, "project_id"))
                .list();
    }

    public List<UUID> withMember(PersonId person) {
        return jdbc.sql("SELECT project_id FROM project_member WHERE person_id = ?")
                .param(person.value())
                .query((row, number) -> Columns.uuid(row, "project_id"))
                .list();
    }

    public List<UUID> hiddenFrom(PersonId member) {
        return jdbc.sql(ScopeSql.hiddenProjects("viewer"))
                .param("viewer", member.value())
                .query((row, number) -> Columns.uuid(row, "id"))
                .list();
    }

    /** Whether it has no schedule and no task, not even in the bin. */
    public boolean isUnused(UUID id) {
        return NAMES.in(jdbc)
                .where("j.id = :id", "id", id)
                .where(
                        "NOT EXISTS (SELECT 1 FROM task t WHERE t.project_id = j.id) AND NOT EXISTS (SELECT 1 FROM task_schedule s WHERE s.project_id = j.id)")
                .hasMoreThan(0);
    }

    private Listing<Named> within(TaskScope scope) {
        return ScopeSql.projects(NAMES.in(jdbc), "j.id", scope);
    }

    private List<ProjectView> detailsOf(List<Named> projects, Actor reader, Wording wording) {
        if (projects.isEmpty()) {
            return List.of();
        }
        List<UUID> ids = projects.stream().map(Named::id).toList();
        Map<UUID, List<ProjectView.Column>> columns = new HashMap<>();
        jdbc.sql("SELECT * FROM project_column WHERE project_id IN (:ids) ORDER BY place")
                .param("ids", ids)
                .query(row -> {
                    columns.computeIfAbsent(Columns.uuid(row, "project_id"), first -> new ArrayList<>())
                            .add(new ProjectView.Column(
                                    Columns.uuid(row, "id"),
                                    ProjectView.nameOfColumn(row.getString("name"), wording),
                                    row.getBoolean("done"),
                                    row.getObject("task_limit", Integer.class)));
                });
        return jdbc.sql(DETAILS)
                .param("ids", ids)
                .param("reader", reader.id().value())
                .query((row, number) -> new ProjectView(
                        Columns.uuid(row, "id"),
                        row.getString("name"),
                        row.getString("description"),
                        Colour.valueOf(row.getString("colour")),
                        Visibility.valueOf(row.getString("visibility")),
                        row.getBoolean("archived"),
                        row.getBoolean("webhooks_allowed"),
                        row.getBoolean("deleting_restricted"),
                        columns.getOrDefault(Columns.uuid(row, "id"), List.of()),
                        new Progress(row.getLong("done"), row.getLong("total")),
                        reader.isAdmin() || row.getBoolean("leads"),
                        row.getBoolean("watching"),
                        row.getLong("version")))
                .list();
    }
}
