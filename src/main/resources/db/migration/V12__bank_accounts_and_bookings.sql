CREATE TABLE bank_account (
    id         UUID         PRIMARY KEY,
    name       VARCHAR(160) NOT NULL,
    -- An IBAN, or whatever else the bank's files call it.
    number     VARCHAR(40)  NOT NULL,
    currency   VARCHAR(12)  NOT NULL,
    decimals   INTEGER      NOT NULL,
    -- The latest that a statement gave.
    balance    NUMERIC(38, 6),
    balance_on DATE
);
INSERT INTO bank_account (id, name, number, currency, decimals)
SELECT ${randomUuid}, MIN(bank), '', currency, decimals FROM bank_line GROUP BY LOWER(bank), currency, decimals;

ALTER TABLE bank_line ADD COLUMN bank_account_id UUID REFERENCES bank_account (id);
UPDATE bank_line l SET bank_account_id =
    (SELECT a.id FROM bank_account a WHERE LOWER(a.name) = LOWER(l.bank) AND a.currency = l.currency AND a.decimals = l.decimals);
ALTER TABLE bank_line ALTER COLUMN bank_account_id SET NOT NULL;
ALTER TABLE bank_line DROP COLUMN bank;

-- A line is now recognised by what it says and by the bank's marks, which a hash of its text cannot do.
ALTER TABLE bank_line DROP COLUMN fingerprint;
ALTER TABLE bank_line ADD COLUMN format VARCHAR(64) DEFAULT '' NOT NULL;
ALTER TABLE bank_line ADD COLUMN banks_id VARCHAR(160) DEFAULT '' NOT NULL;
ALTER TABLE bank_line ADD COLUMN balance NUMERIC(38, 6);
ALTER TABLE bank_line ADD COLUMN party VARCHAR(40) DEFAULT '' NOT NULL;
ALTER TABLE bank_line ADD COLUMN return_reason VARCHAR(80);
ALTER TABLE bank_line ADD COLUMN batch_total NUMERIC(38, 6);

-- A posting that was made from a line. Reopening the line leaves this; only reversing the posting removes it.
CREATE TABLE bank_booking (
    posting_id UUID PRIMARY KEY REFERENCES posting (id),
    line_id    UUID NOT NULL REFERENCES bank_line (id)
);
CREATE INDEX bank_booking_by_line ON bank_booking (line_id);
-- Such a posting has always had its line's date in its note.
INSERT INTO bank_booking (posting_id, line_id)
SELECT m.posting_id, m.line_id
FROM bank_match m JOIN bank_line l ON l.id = m.line_id JOIN posting p ON p.id = m.posting_id
WHERE p.note LIKE '%' || CAST(l.booked_on AS VARCHAR) || '%'
  AND NOT EXISTS (SELECT 1 FROM bank_match other WHERE other.posting_id = m.posting_id AND other.line_id <> m.line_id);
