package org.crewbook.ledger.application;

import java.util.Map;
import org.crewbook.people.PersonalData;
import org.springframework.stereotype.Component;

/** What this module holds about a person. */
@Component
class LedgerPersonalData implements PersonalData {
    @Override
    public Map<String, String> queries() {
        return Map.of(
                "accounts",
                        "SELECT id, name, currency, status, balance, credit_limit FROM account WHERE owner_id = :person ORDER BY sort_key",
                "entries", """
                        SELECT e.account_id, p.kind, p.note, e.amount, e.balance_after, p.posted_at FROM account a
                        JOIN entry e ON e.account_id = a.id JOIN posting p ON p.id = e.posting_id WHERE a.owner_id = :person ORDER BY e.id""",
                "charges",
                        "SELECT title, reference, period_on, due_on, amount, currency, paid, status FROM charge WHERE person_id = :person ORDER BY position",
                "overdraftRequests",
                        "SELECT account_id, amount, decision, reasons, created_at FROM credit_request WHERE applicant_id = :person ORDER BY position");
    }
}
