package org.crewbook.ledger.application.bank;

import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reconciling is one treasurer's work at a time: each step waits here for the one before. */
@Component
class ReconciliationLock {

    private final JdbcClient jdbc;

    ReconciliationLock(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void take(Actor actor) {
        actor.require(Role.TREASURER);
        take();
    }

    void take() {
        jdbc.sql("SELECT id FROM ledger_setting FOR UPDATE")
                .query(Integer.class)
                .single();
    }
}
