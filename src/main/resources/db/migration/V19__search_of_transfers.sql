-- The words of each transfer's note, as UTF-8 bytes.
CREATE TABLE transfer_word (
    word     BYTEA  NOT NULL,
    position BIGINT NOT NULL,
    PRIMARY KEY (word, position)
);

-- The transfers up to this position are still to be indexed.
CREATE TABLE transfer_backlog (
    id            INTEGER PRIMARY KEY CHECK (id = 1),
    last_position BIGINT NOT NULL
);
INSERT INTO transfer_backlog SELECT 1, COALESCE(MAX(position), 0) FROM transfer;

CREATE INDEX transfer_sent ON transfer (from_id, position);
CREATE INDEX transfer_received ON transfer (to_id, position);
