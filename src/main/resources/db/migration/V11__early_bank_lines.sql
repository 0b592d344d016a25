-- Lines that were read from fewer columns, and perhaps with the wrong sign. Their fingerprints cannot be made again.
ALTER TABLE bank_line ADD COLUMN early BOOLEAN DEFAULT FALSE NOT NULL;
UPDATE bank_line SET early = TRUE;
CREATE INDEX bank_line_by_day ON bank_line (booked_on);
