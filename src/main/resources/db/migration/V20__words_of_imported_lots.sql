-- An import adds tasks a lot at a time. A word that several of them have gets one row, which lists them.
CREATE TABLE task_lot (
    first_id BIGINT PRIMARY KEY,
    last_id  BIGINT NOT NULL,
    -- A bit for each task from the first on. It is cleared when that task changes or goes.
    listed   BYTEA  NOT NULL
);

CREATE TABLE task_lot_word (
    word     BYTEA  NOT NULL,
    first_id BIGINT NOT NULL REFERENCES task_lot (first_id) ON DELETE CASCADE,
    -- Four bytes for each task: how far its id is from the first.
    tasks    BYTEA  NOT NULL,
    PRIMARY KEY (word, first_id)
);
