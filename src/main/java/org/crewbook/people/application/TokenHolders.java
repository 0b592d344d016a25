package org.crewbook.people.application;

import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Secrets;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Recognises whoever holds a token: for the API, a calendar feed, or staying signed in. */
@Service
public class TokenHolders {
    /** Who it is, and whether their token may only read. */
    public record Holder(Identity identity, boolean readOnly) {}

    private final JdbcClient jdbc;
    private final TokenUses uses;
    private final Clock clock;

    TokenHolders(JdbcClient jdbc, TokenUses uses, Clock clock) {
        this.jdbc = jdbc;
        this.uses = uses;
        this.clock = clock;
    }

    public Optional<Holder> of(String secret, TokenPurpose purpose) {
        return jdbc.sql("""
                        SELECT p.id, p.sign_in_epoch, t.id AS token_id, t.read_only FROM token t JOIN person p ON p.id = t.holder_id
                        WHERE t.hash = ? AND t.purpose = ? AND (t.expires_at IS NULL OR t.expires_at > ?)""")
                .params(Secrets.hash(secret), purpose.name(), Columns.timestamp(clock.instant()))
                .query((row, number) -> {
                    UUID token = Columns.uuid(row, "token_id");
                    if (purpose == TokenPurpose.API) {
                        uses.note(token);
                    }
                    return new Holder(
                            new Identity(new PersonId(Columns.uuid(row, "id")), row.getInt("sign_in_epoch"), token),
                            row.getBoolean("read_only"));
                })
                .optional();
    }
}
