package org.crewbook.tasks.application;

import java.util.Map;
import org.crewbook.people.PersonalData;
import org.springframework.stereotype.Component;

/** What this module holds about a person. */
@Component
class TaskPersonalData implements PersonalData {
    @Override
    public Map<String, String> queries() {
        return Map.of(
                "tasks",
                        "SELECT id, title, description, state, due, project, created_at, completed_at FROM task WHERE :person IN (assignee_id, waiting_for_id, created_by) ORDER BY id",
                "comments",
                        "SELECT task_id, body, created_at FROM task_comment WHERE author_id = :person ORDER BY position",
                "attachments",
                        "SELECT task_id, name, bytes, created_at FROM attachment WHERE author_id = :person ORDER BY position",
                "taskHistory",
                        "SELECT task_id, kind, detail, happened_at FROM task_history WHERE :person IN (actor_id, person_id) ORDER BY id");
    }
}
