package org.crewbook.people.application.access;

import java.util.function.Supplier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.database.h2.SideWrites;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.springframework.stereotype.Component;

/** Puts failed sign-ins and wrong codes into the audit log. It stands outside the attempt's transaction, which a refusal rolls back. */
@Component
public class SignInLog {
    static final String WRONG_CODE = "SIGN_IN.CODE_WRONG";

    private final AuditLog audit;
    private final PeopleDirectory people;
    private final SideWrites writes;

    SignInLog(AuditLog audit, PeopleDirectory people, SideWrites writes) {
        this.audit = audit;
        this.people = people;
        this.writes = writes;
    }

    /** The name is that of a member, or empty. */
    public void noteFailure(String name, String clientAddress) {
        writes.nowOrLater(() -> audit.recordFrom(clientAddress, null, AuditKind.SIGN_IN_FAILED, name, ""));
    }

    public <T> T watching(PersonId person, Supplier<T> attempt) {
        try {
            return attempt.get();
        } catch (Refusal refusal) {
            if (refusal.code().equals(WRONG_CODE)) {
                audit.record(
                        null,
                        AuditKind.CODE_FAILED,
                        people.require("id", person).name(),
                        "");
            }
            throw refusal;
        }
    }
}
