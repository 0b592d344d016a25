package org.crewbook.people.domain.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** The public half of a key that a person's device holds. As the device also checks who holds it, it is both steps of signing in. */
@Entity
public class Passkey {
    public static final TextRule NAME = TextRule.line("name", 0, 100);
    public static final int MOST_OF_A_PERSON = 20;

    /** What a device said of a key that it made, in Base64, and how often it has signed with it. */
    public record Credential(String id, String attestation, long signatureCount) {}

    @Id
    private UUID id;

    private PersonId personId;
    private String name;
    private String credentialId;
    private String attestation;
    private long signatureCount;
    private Instant createdAt;
    private @Nullable Instant lastUsedAt;

    protected Passkey() {}

    public Passkey(PersonId person, @Nullable String name, Credential credential, Instant now) {
        this.id = UUID.randomUUID();
        this.personId = person;
        this.name = NAME.accept(name);
        this.credentialId = credential.id();
        this.attestation = credential.attestation();
        this.signatureCount = credential.signatureCount();
        this.createdAt = now;
    }

    public UUID id() {
        return id;
    }

    public PersonId person() {
        return personId;
    }

    public String name() {
        return name;
    }

    public Credential credential() {
        return new Credential(credentialId, attestation, signatureCount);
    }

    public Instant createdAt() {
        return createdAt;
    }

    public @Nullable Instant lastUsedAt() {
        return lastUsedAt;
    }
}
