package org.crewbook.people.domain.joining;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;

/** Someone's request to join. They are not a person here until their address is verified, and perhaps an admin agrees. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Registration {
    private static final Duration TO_VERIFY = Duration.ofHours(24);
    private static final Duration TO_APPROVE = Duration.ofDays(90);

    @Id
    private UUID id;

    private String name;
    private String email;
    private String emailKey;
    private String passwordHash;
    private String language;
    private @Nullable String linkHash;
    private Instant expiresAt;

    @Version
    private @Nullable Long version;

    protected Registration() {}

    Registration(NewPerson applicant, Locale language, String secret, Instant now) {
        EmailAddress address = applicant.details().email().orElseThrow();
        this.id = UUID.randomUUID();
        this.name = applicant.details().name();
        this.email = address.text();
        this.emailKey = address.key();
        this.passwordHash = applicant.password().orElseThrow().encoded();
        this.language = language.toLanguageTag();
        this.linkHash = Secrets.hash(secret);
        this.expiresAt = now.plus(TO_VERIFY);
    }

    public UUID id() {
        return id;
    }

    public EmailAddress email() {
        return new EmailAddress(email);
    }

    public Locale language() {
        return Locale.forLanguageTag(language);
    }

    /** Whoever registers is a member. */
    public NewPerson applicant() {
        return new NewPerson(
                new PersonDetails(name, Optional.of(email()), Role.MEMBER),
                Optional.of(new PasswordHash(passwordHash)));
    }

    void verify(Instant now) {
        linkHash = null;
        expiresAt = now.plus(TO_APPROVE);
    }
}
