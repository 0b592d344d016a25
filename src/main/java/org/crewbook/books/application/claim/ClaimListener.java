package org.crewbook.books.application.claim;

import java.util.Optional;
import org.crewbook.books.domain.claim.Claim;
import org.crewbook.books.domain.claim.ClaimRepository;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.people.PersonRemoved;
import org.crewbook.shared.Refusal;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps claims in step with the ledger and with who is a member. */
@Component
class ClaimListener {

    private final ClaimRepository claims;
    private final ClaimQueries queries;
    private final JdbcClient jdbc;

    ClaimListener(ClaimRepository claims, ClaimQueries queries, JdbcClient jdbc) {
        this.claims = claims;
        this.queries = queries;
        this.jdbc = jdbc;
    }

    @EventListener
    void on(MoneyPosted posted) {
        Optional.ofNullable(posted.reverses()).flatMap(claims::findByPostingId).ifPresent(Claim::notePaymentReversed);
    }

    /** Nobody leaves while they wait for their money. Afterwards their IBAN is not needed. */
    @EventListener
    @Order(0)
    void on(PersonRemoved removed) {
        Refusal.ifAny(queries.obstaclesToRemoving(removed.id()));
        jdbc.sql("UPDATE claim SET iban = NULL WHERE claimant_id = ?")
                .param(removed.id().value())
                .update();
    }
}
