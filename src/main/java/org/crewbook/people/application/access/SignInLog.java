package org.crewbook.people.application.access;

import java.util.function.Supplier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.application.Identity;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Refusal;
import org.springframework.stereotype.Component;

/** Puts wrong codes into the audit log. It stands outside the attempt's transaction, which a refusal rolls back. */
@Component
public class SignInLog {
    static final String WRONG_CODE = "SIGN_IN.CODE_WRONG";

    private final AuditLog audit;
    private final PeopleDirectory people;

    SignInLog(AuditLog audit, PeopleDirectory people) {
        this.audit = audit;
        this.people = people;
    }

    public <T> T watching(Identity identity, Supplier<T> attempt) {
        try {
            return attempt.get();
        } catch (Refusal refusal) {
            if (refusal.code().equals(WRONG_CODE)) {
                audit.record(
                        null,
                        AuditKind.CODE_FAILED,
                        people.require("id", identity.person()).name(),
                        "");
            }
            throw refusal;
        }
    }
}
