package org.crewbook.tasks.application.query;

import org.crewbook.platform.database.Listing;
import org.crewbook.tasks.domain.TaskScope;

/** A {@link TaskScope} as SQL. {@code RandomPlanningTest} holds it to the policy that it mirrors. */
final class ScopeSql {

    private static final String HIDDEN_PROJECTS = """
            SELECT id FROM project WHERE visibility = 'PRIVATE'
            AND id NOT IN (SELECT project_id FROM project_member WHERE person_id = :%1$s)
            AND id NOT IN (SELECT g.project_id FROM group_member m JOIN project_group g ON g.group_id = m.group_id WHERE m.person_id = :%1$s)""";

    private ScopeSql() {}

    /** For a listing whose tasks are called {@code t}. Those in the bin are left out. */
    static <T> Listing<T> tasks(Listing<T> rows, TaskScope scope) {
        return projects(rows.where(TaskSql.isKept("t")), "t.project_id", scope);
    }

    /** For any rows that may belong to a project. */
    static <T> Listing<T> projects(Listing<T> rows, String projectColumn, TaskScope scope) {
        return rows.where(isVisible(projectColumn, "viewer"), "viewer", scope.viewer());
    }

    /** The condition for someone who is no admin, and whose id is that parameter. */
    static String isVisible(String projectColumn, String parameter) {
        return "%1$s IS NULL OR %1$s NOT IN (%2$s)".formatted(projectColumn, hiddenProjects(parameter));
    }

    static String hiddenProjects(String parameter) {
        return HIDDEN_PROJECTS.formatted(parameter);
    }
}
