package org.crewbook.ledger;

import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the organisation's bank details. Every member may read them, and a change is in the audit log. */
@Service
public class BankDetailsService {

    private final JdbcClient jdbc;
    private final AuditLog audit;

    BankDetailsService(JdbcClient jdbc, AuditLog audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public BankDetails current() {
        return jdbc.sql("SELECT holder, iban, bic, text FROM bank_details")
                .query(BankDetails.class)
                .single();
    }

    @Transactional
    public BankDetails change(Actor actor, BankDetails details) {
        actor.require(Role.TREASURER);
        audit.record(actor, AuditKind.BANK_DETAILS, "", details);
        jdbc.sql("UPDATE bank_details SET holder = ?, iban = ?, bic = ?, text = ?")
                .param(details.holder())
                .param(details.iban())
                .param(details.bic())
                .param(details.text())
                .update();
        return details;
    }

    /** For the store's terms, which know them as one text. Another text replaces them whole, so that no old IBAN stays beside it. */
    @Transactional
    public void changeAsText(Actor actor, String text) {
        if (!text.equals(current().asText())) {
            change(actor, new BankDetails("", null, null, text));
        }
    }
}
