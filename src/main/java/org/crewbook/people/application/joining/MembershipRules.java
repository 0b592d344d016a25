package org.crewbook.people.application.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;
import org.crewbook.people.application.access.SecondSteps;
import org.crewbook.people.domain.joining.Joining;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** How people join, and who needs a second step. Nothing is cached. */
@Service
public class MembershipRules {
    /**
     * The rules.
     *
     * @param twoStepRequired of those who handle money
     */
    @Schema(name = "Membership")
    public record Membership(Joining joining, boolean twoStepRequired, boolean twoStepForAll) {}

    private final JdbcClient jdbc;
    private final SecondSteps steps;
    private final AuditLog audit;

    MembershipRules(JdbcClient jdbc, SecondSteps steps, AuditLog audit) {
        this.jdbc = jdbc;
        this.steps = steps;
        this.audit = audit;
    }

    public Membership current() {
        return jdbc.sql("SELECT joining, two_step_required, two_step_for_all FROM membership_setting")
                .query(Membership.class)
                .single();
    }

    @Transactional
    public Membership change(Actor actor, UUID signIn, Membership wanted) {
        actor.require(Role.ADMIN);
        if ((wanted.twoStepRequired() || wanted.twoStepForAll()) && !steps.hasAny(actor.id())) {
            throw Violation.of("TWO_STEP.YOURS_FIRST").refusal();
        }
        steps.changingTheRule(
                signIn,
                () -> jdbc.sql("UPDATE membership_setting SET joining = ?, two_step_required = ?, two_step_for_all = ?")
                        .params(wanted.joining().name(), wanted.twoStepRequired(), wanted.twoStepForAll())
                        .update());
        audit.record(actor, AuditKind.MEMBERSHIP, "", wanted);
        return wanted;
    }
}
