ALTER TABLE token ADD COLUMN read_only BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE token ADD COLUMN last_used_at TIMESTAMP WITH TIME ZONE;

ALTER TABLE membership_setting ADD COLUMN two_step_for_all BOOLEAN DEFAULT FALSE NOT NULL;

-- The credential's id and its attestation, which holds the public key, are in Base64.
CREATE TABLE passkey (
    id              UUID                     PRIMARY KEY,
    person_id       UUID                     NOT NULL REFERENCES person (id),
    name            VARCHAR(200)             NOT NULL,
    credential_id   VARCHAR(1400)            NOT NULL UNIQUE,
    attestation     VARCHAR(20000)           NOT NULL,
    signature_count BIGINT                   NOT NULL,
    created_at      TIMESTAMP WITH TIME ZONE NOT NULL,
    last_used_at    TIMESTAMP WITH TIME ZONE
);
CREATE INDEX passkey_by_person ON passkey (person_id);

-- The throttles that instances on PostgreSQL share.
CREATE TABLE throttle (
    name    VARCHAR(64)              PRIMARY KEY,
    state   BYTEA                    NOT NULL,
    used_at TIMESTAMP WITH TIME ZONE NOT NULL
);

-- Only a digest of what a browser's cookie holds is kept.
UPDATE http_session SET session_id = ${digestOfSessionId};

-- How the last nightly backup went. It has one row at most.
CREATE TABLE backup_status (
    id       INTEGER                  PRIMARY KEY CHECK (id = 1),
    tried_at TIMESTAMP WITH TIME ZONE NOT NULL,
    failure  VARCHAR(1000)
);
