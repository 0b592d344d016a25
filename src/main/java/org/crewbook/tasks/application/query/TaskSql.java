package org.crewbook.tasks.application.query;

/** What several queries ask of a task called {@code t}, or of a person called {@code p}. */
final class TaskSql {

    static final String BLOCKED = """
            EXISTS (SELECT 1 FROM task_dependency d LEFT JOIN task b ON b.id = d.blocker_id
                    WHERE d.task_id = t.id AND b.state = 'OPEN' AND b.deleted_at IS NULL)""";

    /** The very count that the limit is checked against. */
    static final String FILLED_SLOTS = """
            (SELECT COUNT(*) FROM task t WHERE t.assignee_id = p.id AND t.state = 'OPEN')
            + (SELECT COUNT(*) FROM task_helper h LEFT JOIN task t ON t.id = h.task_id
               WHERE h.person_id = p.id AND t.state = 'OPEN' AND t.deleted_at IS NULL)""";

    /** The ids of the tasks that the person {@code :holder} has: in a slot, in their queue, or as a helper. */
    static final String HELD = """
            SELECT id FROM task WHERE assignee_id = :holder UNION ALL SELECT id FROM task WHERE waiting_for_id = :holder
            UNION ALL SELECT task_id FROM task_helper WHERE person_id = :holder""";

    /** The tasks in {@code :column}. One whose own column is unset, gone or of the wrong kind is in the first that suits its state. */
    static final String IN_COLUMN = """
            t.project_id = (SELECT project_id FROM project_column WHERE id = :column)
            AND (t.state = 'COMPLETED') = (SELECT done FROM project_column WHERE id = :column)
            AND (t.column_id = :column OR (
              :column IN (SELECT c.id FROM project_column c WHERE c.id = :column AND NOT EXISTS (
                SELECT 1 FROM project_column e WHERE e.project_id = c.project_id AND e.done = c.done AND e.place < c.place))
              AND (t.column_id IS NULL OR t.column_id NOT IN (
                SELECT e.id FROM project_column c JOIN project_column e ON e.project_id = c.project_id AND e.done = c.done
                WHERE c.id = :column))))""";

    /** The ids of the tasks in the bin. H2 reads an index for a range, but not for {@code IS NOT NULL}. */
    static final String IN_THE_BIN =
            "SELECT id FROM task WHERE deleted_at > TIMESTAMP WITH TIME ZONE '1970-01-01 00:00:00+00'";

    private TaskSql() {}

    /** That a task is not in the bin. Given a plain {@code IS NULL}, H2 reads the bin's index, and through it every task. */
    static String isKept(String alias) {
        return "(" + alias + ".deleted_at IS NULL) IS TRUE";
    }
}
