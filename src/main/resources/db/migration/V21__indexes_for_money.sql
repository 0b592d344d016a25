CREATE INDEX transfer_by_amount ON transfer (amount, position);
CREATE INDEX posting_by_day ON posting (booked_on, posted_at);
CREATE INDEX stake_by_status ON stake (status);
${unlessH2} CREATE INDEX task_by_reward ON task (reward_id) WHERE reward_id IS NOT NULL;
