package org.crewbook.tasks.application.query;

import java.util.Map;
import org.crewbook.people.PersonalData;
import org.springframework.stereotype.Component;

/** What this module holds about a person. What they wrote in a project that is now hidden from them stays there. */
@Component
class TaskPersonalData implements PersonalData {

    private static final String SEEN = " AND (EXISTS (SELECT 1 FROM person WHERE id = :person AND role = 'ADMIN') OR "
            + ScopeSql.isVisible("t.project_id", "person") + ") ORDER BY ";

    @Override
    public Map<String, String> queries() {
        return Map.of(
                "tasks",
                """
                SELECT t.id, t.title, t.description, t.state, t.due, COALESCE(j.name, '') AS project, t.created_at, t.completed_at
                FROM task t LEFT JOIN project j ON j.id = t.project_id
                WHERE (:person IN (t.assignee_id, t.waiting_for_id, t.created_by) OR t.id IN (SELECT task_id FROM task_helper WHERE person_id = :person))""" + SEEN + "t.id",
                "comments",
                "SELECT c.task_id, c.body, c.created_at FROM task_comment c JOIN task t ON t.id = c.task_id WHERE c.author_id = :person"
                        + SEEN + "c.position",
                "attachments",
                "SELECT a.task_id, a.name, a.bytes, a.created_at FROM attachment a JOIN task t ON t.id = a.task_id WHERE a.author_id = :person"
                        + SEEN + "a.position",
                "taskHistory",
                "SELECT h.task_id, h.kind, h.detail, h.happened_at FROM task_history h JOIN task t ON t.id = h.task_id WHERE :person IN (h.actor_id, h.person_id)"
                        + SEEN + "h.id",
                "projects",
                "SELECT j.name, m.role FROM project_member m JOIN project j ON j.id = m.project_id WHERE m.person_id = :person ORDER BY j.folded",
                "savedFilters",
                "SELECT name, query FROM saved_filter WHERE person_id = :person ORDER BY position");
    }
}
