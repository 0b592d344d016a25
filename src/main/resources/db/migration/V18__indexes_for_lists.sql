-- The place of a task's priority, most pressing first, so that an index can hold that order.
ALTER TABLE task ADD COLUMN urgency INTEGER DEFAULT 2 NOT NULL;
UPDATE task SET urgency = CASE priority WHEN 'URGENT' THEN 0 WHEN 'HIGH' THEN 1 ELSE 3 END WHERE priority <> 'NORMAL';

-- After its order, each holds what its lists filter by. So choosing and counting a list's rows reads no task.
DROP INDEX task_newest;
CREATE INDEX task_newest ON task (id DESC, deleted_at, project_id, assignee_id, due);
CREATE INDEX task_by_rank ON task (urgency, id DESC, deleted_at, project_id);
CREATE INDEX task_by_turn ON task (queue_position, id DESC, state, deleted_at, project_id);
DROP INDEX task_by_state;
CREATE INDEX task_by_state ON task (state, id DESC, deleted_at, project_id, assignee_id, waiting_for_id, due);
CREATE INDEX task_by_urgency ON task (state, urgency, id DESC, deleted_at, project_id, assignee_id, waiting_for_id);
DROP INDEX task_by_due;
CREATE INDEX task_by_due ON task (due NULLS LAST, id DESC, state, deleted_at, project_id);
DROP INDEX task_by_assignee;
CREATE INDEX task_by_assignee ON task (assignee_id, state, deleted_at, project_id);
DROP INDEX task_by_project;
CREATE INDEX task_by_project ON task (project_id, state, deleted_at, column_id, urgency);

DROP INDEX transfer_by_status;
CREATE INDEX transfer_by_status ON transfer (status, currency, decimals, amount);
