package org.crewbook.platform.mail;

import java.util.List;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.shared.Actor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells admins on Home of mail that the server has not taken. A mailbox that refuses is the fault of one address, and is not counted. */
@Component
class FailingMail implements PendingDecisions {

    private final JdbcClient jdbc;

    FailingMail(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Pending> pendingFor(Actor reader, Wording wording) {
        if (!reader.isAdmin()) {
            return List.of();
        }
        long failing = jdbc.sql("SELECT COUNT(*) FROM mail WHERE status = 'WAITING' AND last_error IS NOT NULL")
                .query(Long.class)
                .single();
        return List.of(Pending.of(wording, "outbox.failing", failing, "/outbox"));
    }
}
