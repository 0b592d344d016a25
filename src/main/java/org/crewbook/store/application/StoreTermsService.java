package org.crewbook.store.application;

import org.crewbook.ledger.BankDetailsService;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.store.domain.StoreTerms;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the store's terms. Whoever runs the store may change them. */
@Service
public class StoreTermsService {
    private final JdbcClient jdbc;
    private final AuditLog audit;

    private final BankDetailsService bankDetails;

    StoreTermsService(JdbcClient jdbc, AuditLog audit, BankDetailsService bankDetails) {
        this.bankDetails = bankDetails;
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public StoreTerms current() {
        return jdbc.sql(
                        "SELECT seller, CAST(? AS VARCHAR) AS bank_details, bank_wait_days, attention_status, attention_over, attention_hours, attention_either FROM store_setting")
                .param(bankDetails.current().asText())
                .query(StoreTerms.class)
                .single();
    }

    @Transactional
    public StoreTerms change(Actor actor, StoreTerms terms) {
        actor.require(Role.TREASURER);
        audit.record(actor, AuditKind.STORE_TERMS, "", terms);
        jdbc.sql(
                        "UPDATE store_setting SET seller = ?, bank_wait_days = ?, attention_status = ?, attention_over = ?, attention_hours = ?, attention_either = ?")
                .params(
                        terms.seller(),
                        terms.bankWaitDays(),
                        terms.attentionStatus().name(),
                        terms.attentionOver(),
                        terms.attentionHours(),
                        terms.attentionEither())
                .update();
        bankDetails.changeAsText(actor, terms.bankDetails());
        return terms;
    }
}
