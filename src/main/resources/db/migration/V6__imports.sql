-- What a task was known by in the file that it came from, so that the same file adds it only once.
CREATE TABLE task_import (
    task_id     BIGINT      PRIMARY KEY REFERENCES task (id) ON DELETE CASCADE,
    fingerprint VARCHAR(64) NOT NULL UNIQUE
);

-- A large value would be rewritten whole with every change to its page.
CREATE TABLE held_file_part (
    file_id UUID    NOT NULL REFERENCES held_file (id) ON DELETE CASCADE,
    part    INTEGER NOT NULL,
    content BYTEA   NOT NULL,
    PRIMARY KEY (file_id, part)
);
INSERT INTO held_file_part SELECT id, 0, content FROM held_file;
ALTER TABLE held_file DROP COLUMN content;
