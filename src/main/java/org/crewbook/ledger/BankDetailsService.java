package org.crewbook.ledger;

import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the organisation's bank details. Every member may read them, and a change is in the audit log, and told to every treasurer. */
@Service
public class BankDetailsService {

    private final JdbcClient jdbc;
    private final AuditLog audit;
    private final PeopleDirectory people;
    private final Notifier notifier;
    private final SettingsService settings;

    BankDetailsService(
            JdbcClient jdbc, AuditLog audit, PeopleDirectory people, Notifier notifier, SettingsService settings) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.people = people;
        this.notifier = notifier;
        this.settings = settings;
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
        String before = current().asText();
        if (!before.equals(details.asText())) {
            // Whoever replaces them is told too, in case it was not they.
            people.treasurers().stream()
                    .filter(treasurer -> !before.isEmpty() || !actor.is(treasurer))
                    .forEach(treasurer -> notifier.tell(
                            new Notification(
                                    treasurer,
                                    NotificationKind.BANK_DETAILS_CHANGED,
                                    settings.current().name(),
                                    actor.name(),
                                    "/bank-details"),
                            wording -> details.asText().lines().toList()));
        }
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
