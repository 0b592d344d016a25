package org.crewbook.people.application.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import org.crewbook.people.domain.access.SecondStepRepository;
import org.crewbook.people.domain.joining.Joining;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** How people join, and whether those who handle money need a second step. Nothing is cached. */
@Service
public class MembershipRules {
    /** The rules. */
    @Schema(name = "Membership")
    public record Membership(Joining joining, boolean twoStepRequired) {}

    private final JdbcClient jdbc;
    private final SecondStepRepository steps;
    private final AuditLog audit;

    MembershipRules(JdbcClient jdbc, SecondStepRepository steps, AuditLog audit) {
        this.jdbc = jdbc;
        this.steps = steps;
        this.audit = audit;
    }

    public Membership current() {
        return jdbc.sql("SELECT joining, two_step_required FROM membership_setting")
                .query(Membership.class)
                .single();
    }

    @Transactional
    public Membership change(Actor actor, Membership wanted) {
        actor.require(Role.ADMIN);
        if (wanted.twoStepRequired() && !steps.existsById(actor.id().value())) {
            throw Violation.of("TWO_STEP.YOURS_FIRST").refusal();
        }
        jdbc.sql("UPDATE membership_setting SET joining = ?, two_step_required = ?")
                .params(wanted.joining().name(), wanted.twoStepRequired())
                .update();
        audit.record(actor, AuditKind.MEMBERSHIP, "", wanted);
        return wanted;
    }
}
