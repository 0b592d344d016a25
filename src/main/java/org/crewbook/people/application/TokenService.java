package org.crewbook.people.application;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.Token;
import org.crewbook.people.domain.TokenLimits;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.people.domain.TokenRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Issues, lists and revokes a person's own tokens. */
@Service
public class TokenService implements Job {

    /** A token as it is listed, without its secret. */
    @Schema(name = "Token")
    public record TokenView(
            UUID id,
            String name,
            Instant createdAt,
            @Nullable Instant expiresAt,
            boolean readOnly,
            @Nullable Instant lastUsedAt) {}

    /** A browser in which someone is signed in. */
    @Schema(name = "SignIn")
    public record SignInView(UUID id, String device, String address, Instant createdAt) {}

    /** A token just made. This is the only time that its secret is seen. */
    public record NewToken(UUID id, String token) {}

    private final TokenRepository tokens;
    private final PersonRepository people;
    private final JdbcClient jdbc;
    private final Clock clock;
    private final AuditLog audit;
    private final TokenUses uses;

    TokenService(
            TokenRepository tokens,
            PersonRepository people,
            JdbcClient jdbc,
            Clock clock,
            AuditLog audit,
            TokenUses uses) {
        this.tokens = tokens;
        this.people = people;
        this.jdbc = jdbc;
        this.clock = clock;
        this.audit = audit;
        this.uses = uses;
    }

    @Transactional
    public NewToken issueForApi(Identity identity, @Nullable String name, TokenLimits limits, String clientAddress) {
        return keep(identity, Token.forApi(identity.person(), name, clientAddress, limits, clock.instant()));
    }

    public Page<TokenView> apiTokensOf(Actor actor, Paging paging) {
        return new Listing.Source<>(
                        "t.id, t.name, t.created_at, t.expires_at, t.read_only, t.last_used_at",
                        "token t",
                        "",
                        (row, number) -> new TokenView(
                                Columns.uuid(row, "id"),
                                row.getString("name"),
                                Columns.instant(row, "created_at"),
                                Columns.optionalInstant(row, "expires_at"),
                                row.getBoolean("read_only"),
                                uses.lastOf(Columns.uuid(row, "id"), Columns.optionalInstant(row, "last_used_at"))))
                .in(jdbc)
                .where("t.holder_id = :holder", "holder", actor.id())
                .where("t.purpose = :purpose", "purpose", TokenPurpose.API)
                .page(ListOrder.newestFirst("t.position"), paging);
    }

    @Transactional
    public void revokeApiToken(Actor actor, UUID id) {
        if (tokens.revoke(id, actor.id(), TokenPurpose.API) == 0) {
            throw PeopleRefusals.tokenNotFound();
        }
    }

    public Page<SignInView> signInsOf(Actor actor, Paging paging) {
        return new Listing.Source<>(
                        "t.id, t.name, t.detail, t.created_at",
                        "token t",
                        "",
                        (row, number) -> new SignInView(
                                Columns.uuid(row, "id"),
                                row.getString("name"),
                                row.getString("detail"),
                                Columns.instant(row, "created_at")))
                .in(jdbc)
                .where("t.holder_id = :holder", "holder", actor.id())
                .where("t.purpose IN (:purposes)", "purposes", TokenPurpose.SIGN_INS)
                .where("t.expires_at > :now", "now", clock.instant())
                .page(ListOrder.newestFirst("t.position"), paging);
    }

    @Transactional
    public void endSignIn(Actor actor, UUID id) {
        if (end(actor.id(), id) == 0) {
            throw PeopleRefusals.tokenNotFound();
        }
    }

    @Transactional
    public void endOtherSignIns(Identity current) {
        tokens.revokeOthers(current.person(), TokenPurpose.SIGN_INS, requireNonNull(current.signIn()));
    }

    @Transactional
    public void end(Identity identity) {
        if (end(identity.person(), requireNonNull(identity.signIn())) > 0) {
            people.findById(identity.person().value())
                    .ifPresent(person -> audit.record(person.asActor(), AuditKind.SIGNED_OUT, "", ""));
        }
    }

    @Transactional
    public void revoke(String secret) {
        tokens.revokeByHash(Secrets.hash(secret));
    }

    @Override
    public String name() {
        return "forget-expired-tokens";
    }

    @Override
    @Transactional
    public void run() {
        tokens.forgetExpired(clock.instant());
    }

    /** For someone who has just given their password. If it was changed in that moment, they get no token. */
    @Transactional
    NewToken keep(Identity identity, Token.Issued issued) {
        Person holder = people.lock(identity.person().value())
                .filter(person -> person.signInEpoch() == identity.epoch())
                .orElseThrow(PeopleRefusals::wrongCredentials);
        Token token = tokens.save(issued.token());
        audit.recordFrom(
                token.detail(),
                holder.asActor(),
                token.purpose() == TokenPurpose.API ? AuditKind.TOKEN_ISSUED : AuditKind.SIGNED_IN,
                "",
                token.name());
        return new NewToken(token.id(), issued.secret());
    }

    private int end(PersonId person, UUID id) {
        return TokenPurpose.SIGN_INS.stream()
                .mapToInt(purpose -> tokens.revoke(id, person, purpose))
                .sum();
    }
}
