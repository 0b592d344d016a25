-- An import adds tasks a lot at a time. A word that several of them have gets one row, which lists them.
CREATE TABLE task_lot (
    first_id BIGINT PRIMARY KEY,
    last_id  BIGINT  NOT NULL,
    -- A bit for each task from the first on. It is cleared when that task changes or goes.
    listed   BYTEA   NOT NULL,
    -- Whether its words list only those tasks.
    tidy     BOOLEAN NOT NULL
);

CREATE TABLE task_lot_word (
    word     BYTEA  NOT NULL,
    first_id BIGINT NOT NULL REFERENCES task_lot (first_id) ON DELETE CASCADE,
    -- Four bytes for each task: how far its id is from the first.
    tasks    BYTEA  NOT NULL,
    PRIMARY KEY (word, first_id)
);
${unlessH2} CREATE INDEX task_lot_word_by_lot ON task_lot_word (first_id);

-- The projects that search_backlog is working through. Tasks of the others stay in their lots.
CREATE TABLE renamed_project (
    project_id UUID NOT NULL REFERENCES project (id) ON DELETE CASCADE
);
