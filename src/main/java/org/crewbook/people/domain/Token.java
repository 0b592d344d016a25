package org.crewbook.people.domain;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Secrets;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A long random secret that stands in for a password. It is shown once; only its hash is kept. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Token {

    /** A new token, with the secret that will not be seen again. */
    public record Issued(Token token, String secret) {}

    @Id
    private UUID id;

    private String hash;

    @Enumerated(EnumType.STRING)
    private TokenPurpose purpose;

    private @Nullable PersonId holderId;
    private String name;
    private String detail;
    private Instant createdAt;
    private @Nullable Instant expiresAt;
    private boolean readOnly;

    protected Token() {}

    private Token(
            TokenPurpose purpose, @Nullable PersonId holder, String name, String detail, String secret, Instant now) {
        this.id = UUID.randomUUID();
        this.hash = Secrets.hash(secret);
        this.purpose = purpose;
        this.holderId = holder;
        this.name = name;
        this.detail = detail;
        this.createdAt = now;
        this.expiresAt = purpose.lifetime().map(now::plus).orElse(null);
    }

    /** The set-up link is the only token without a holder. */
    public static Issued issue(TokenPurpose purpose, @Nullable PersonId holder, @Nullable String name, Instant now) {
        return issue(purpose, holder, name, "", now);
    }

    public static Issued issue(
            TokenPurpose purpose, @Nullable PersonId holder, @Nullable String name, String detail, Instant now) {
        String secret = Secrets.random();
        return new Issued(new Token(purpose, holder, TokenName.RULE.accept(name), detail, secret, now), secret);
    }

    public static Issued forApi(
            PersonId holder, @Nullable String name, String detail, TokenLimits limits, Instant now) {
        limits.requireUsableAt(now);
        Issued issued = issue(TokenPurpose.API, holder, name, detail, now);
        issued.token().expiresAt = limits.expiresAt();
        issued.token().readOnly = limits.readOnly();
        return issued;
    }

    public UUID id() {
        return id;
    }

    public PersonId holder() {
        return requireNonNull(holderId);
    }

    public String name() {
        return name;
    }

    /** A sign-in's network address, or the e-mail address that a link would confirm. */
    public String detail() {
        return detail;
    }

    public TokenPurpose purpose() {
        return purpose;
    }
}
