-- Whom a mail or an audit entry is about, once the address in it is no longer theirs. It is what erasing goes by.
ALTER TABLE mail ADD COLUMN person_id UUID;
ALTER TABLE audit_entry ADD COLUMN subject_id UUID;
CREATE INDEX mail_by_recipient ON mail (recipient);

ALTER TABLE webhook ADD COLUMN stopped BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE webhook ADD COLUMN paused_until TIMESTAMP WITH TIME ZONE;

ALTER TABLE person ADD COLUMN invited BOOLEAN DEFAULT FALSE NOT NULL;
UPDATE person SET invited = TRUE
WHERE id IN (SELECT holder_id FROM token WHERE purpose = 'INVITATION')
   OR email IN (SELECT recipient FROM mail WHERE plain LIKE '%/invitation/%');

-- People of one name are numbered in the order in which they joined. Anyone else has no number.
ALTER TABLE person ADD COLUMN namesake INTEGER;
UPDATE person p SET namesake = (
    SELECT COUNT(*) FROM person o
    WHERE o.sort_key = p.sort_key AND o.status <> 'REMOVED'
      AND (o.created_at < p.created_at OR (o.created_at = p.created_at AND o.id <= p.id)))
WHERE p.status <> 'REMOVED'
  AND EXISTS (SELECT 1 FROM person o WHERE o.sort_key = p.sort_key AND o.id <> p.id AND o.status <> 'REMOVED');

ALTER TABLE notification ADD COLUMN amount VARCHAR(64);
ALTER TABLE notification ADD COLUMN occurrences INTEGER DEFAULT 1 NOT NULL;

-- The description that a change replaced.
ALTER TABLE task_history ADD COLUMN previous VARCHAR(131072);

ALTER TABLE task_schedule ADD COLUMN keep_one_open BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE task ADD COLUMN schedule_id UUID;
CREATE INDEX task_by_schedule ON task (schedule_id, state);
UPDATE task t SET schedule_id = (
    SELECT s.id FROM task_schedule s
    WHERE s.title = t.title AND s.created_by = t.created_by AND s.last_on >= t.due ORDER BY s.id LIMIT 1)
WHERE t.state = 'OPEN' AND t.title IN (SELECT title FROM task_schedule);

-- The words of a task that has too many to give each a row. Search reads through these.
CREATE TABLE task_long_text (
    task_id BIGINT PRIMARY KEY REFERENCES task (id) ON DELETE CASCADE,
    words   VARCHAR NOT NULL
);

-- Tasks up to this number are still indexed by earlier rules.
CREATE TABLE search_backlog (
    id      INTEGER PRIMARY KEY CHECK (id = 1),
    last_id BIGINT NOT NULL
);
INSERT INTO search_backlog SELECT 1, COALESCE(MAX(id), 0) FROM task;

UPDATE charge SET status = 'IN_REVIEW'
WHERE status = 'PAID' AND transfer_id IN (SELECT id FROM transfer WHERE status = 'IN_REVIEW');

-- The plan that made a transfer by itself.
ALTER TABLE transfer ADD COLUMN plan_id UUID REFERENCES payment_plan (id);
UPDATE transfer t SET plan_id = (SELECT c.plan_id FROM charge c WHERE c.transfer_id = t.id)
WHERE t.id IN (SELECT transfer_id FROM charge WHERE transfer_id IS NOT NULL);

ALTER TABLE card_payment ADD COLUMN test_mode BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE card_payment ADD COLUMN reversed BOOLEAN DEFAULT FALSE NOT NULL;
UPDATE card_payment SET test_mode = TRUE WHERE LEFT(session_id, 8) = 'cs_test_';
