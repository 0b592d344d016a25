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
    posting_id UUID PRIMARY KEY,
    line_id    UUID NOT NULL REFERENCES bank_line (id)
);
CREATE INDEX bank_booking_by_line ON bank_booking (line_id);
-- Its note has always begun with its line's date, or with an order's reference and then that.
INSERT INTO bank_booking (posting_id, line_id)
SELECT m.posting_id, m.line_id
FROM bank_match m JOIN bank_line l ON l.id = m.line_id JOIN posting p ON p.id = m.posting_id
WHERE (p.note LIKE CAST(l.booked_on AS VARCHAR) || '%' OR p.note LIKE '____-____ ' || CAST(l.booked_on AS VARCHAR) || '%')
  AND NOT EXISTS (SELECT 1 FROM bank_match other WHERE other.posting_id = m.posting_id AND other.line_id <> m.line_id);
-- The same for lines that have been reopened, and so have no match.
INSERT INTO bank_booking (posting_id, line_id)
SELECT id, line_id FROM (
    SELECT p.id, (SELECT l.id FROM bank_line l
                  WHERE LEFT(p.note, 100) = LEFT(TRIM(CAST(l.booked_on AS VARCHAR) || ' ' || l.details), 100)
                    AND EXISTS (SELECT 1 FROM entry e WHERE e.posting_id = p.id AND e.amount = l.amount)
                    AND NOT EXISTS (SELECT 1 FROM bank_match m WHERE m.line_id = l.id)
                  ORDER BY l.position LIMIT 1) AS line_id
    FROM posting p
    WHERE p.kind IN ('DEPOSIT', 'WITHDRAWAL') AND p.note LIKE '____-__-__%'
      AND NOT EXISTS (SELECT 1 FROM bank_match m WHERE m.posting_id = p.id)
      AND NOT EXISTS (SELECT 1 FROM posting undo WHERE undo.reverses_id = p.id)) reopened
WHERE line_id IS NOT NULL;
