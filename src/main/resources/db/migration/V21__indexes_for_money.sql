CREATE INDEX transfer_by_amount ON transfer (amount, position);
CREATE INDEX posting_by_day ON posting (booked_on, posted_at);
