package org.crewbook.people.application;

import java.time.Clock;
import java.util.Optional;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Secrets;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Recognises the holder of an API token. */
@Service
public class ApiCallers {
    /** Who is calling, and whether their token may only read. */
    public record Caller(Identity identity, boolean readOnly) {}

    private final JdbcClient jdbc;
    private final TokenUses uses;
    private final Clock clock;

    ApiCallers(JdbcClient jdbc, TokenUses uses, Clock clock) {
        this.jdbc = jdbc;
        this.uses = uses;
        this.clock = clock;
    }

    public Optional<Caller> byToken(String secret) {
        return jdbc.sql("""
                SELECT p.id, p.sign_in_epoch, t.id AS token_id, t.read_only FROM token t JOIN person p ON p.id = t.holder_id
                WHERE t.hash = ? AND t.purpose = 'API' AND (t.expires_at IS NULL OR t.expires_at > ?)""")
                .params(Secrets.hash(secret), Columns.timestamp(clock.instant()))
                .query((row, number) -> {
                    uses.note(Columns.uuid(row, "token_id"));
                    return new Caller(SignInService.identityIn(row), row.getBoolean("read_only"));
                })
                .optional();
    }
}
