package org.crewbook.people.application.access;

import io.swagger.v3.oas.annotations.media.Schema;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.SignInChanged;
import org.crewbook.people.application.AddressChanged;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.access.Passkey;
import org.crewbook.people.domain.access.PasskeyProtocol;
import org.crewbook.people.domain.access.PasskeyRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds, lists and removes a person's passkeys. */
@Service
public class PasskeyService {
    public static final TextRule NAME = Passkey.NAME;

    /** A passkey as it is listed. */
    @Schema(name = "Passkey")
    public record PasskeyView(
            UUID id,
            String name,
            Instant createdAt,
            @Nullable Instant lastUsedAt) {}

    private final PasskeyRepository passkeys;
    private final PasskeyProtocol protocol;
    private final PersonRepository people;
    private final SettingsService settings;
    private final ApplicationEventPublisher events;
    private final AuditLog audit;
    private final Clock clock;
    private final SecondSteps secondSteps;

    PasskeyService(
            PasskeyRepository passkeys,
            PasskeyProtocol protocol,
            PersonRepository people,
            SettingsService settings,
            ApplicationEventPublisher events,
            AuditLog audit,
            Clock clock,
            SecondSteps secondSteps) {
        this.passkeys = passkeys;
        this.protocol = protocol;
        this.people = people;
        this.settings = settings;
        this.events = events;
        this.audit = audit;
        this.clock = clock;
        this.secondSteps = secondSteps;
    }

    public Optional<URI> origin() {
        return protocol.origin();
    }

    public List<PasskeyView> of(Actor actor) {
        return passkeys.findByPersonIdOrderByCreatedAt(actor.id()).stream()
                .map(passkey ->
                        new PasskeyView(passkey.id(), passkey.name(), passkey.createdAt(), passkey.lastUsedAt()))
                .toList();
    }

    public PasskeyProtocol.Challenge challengeToMake(Actor actor) {
        String label = people.findById(actor.id().value())
                .flatMap(person -> person.details().email())
                .map(EmailAddress::text)
                .orElse(actor.name());
        return protocol.toMake(
                actor.id(), label, settings.current().name(), passkeys.findByPersonIdOrderByCreatedAt(actor.id()));
    }

    /** If it is the second step that they owed, whatever else got in with a password alone ends now. */
    @Transactional
    public void add(
            Actor actor, UUID signIn, @Nullable String name, PasskeyProtocol.Challenge challenge, String answer) {
        Passkey.Credential made = protocol.madeIn(challenge, actor.id(), answer)
                .orElseThrow(() -> Violation.of("PASSKEY.NOT_MADE").refusal());
        if (people.lock(actor.id().value()).isEmpty()
                || passkeys.findByCredentialId(made.id()).isPresent()) {
            throw Violation.of("PASSKEY.NOT_MADE").refusal();
        }
        if (of(actor).size() >= Passkey.MOST_OF_A_PERSON) {
            throw Violation.of("PASSKEY.TOO_MANY")
                    .with("most", Passkey.MOST_OF_A_PERSON)
                    .refusal();
        }
        secondSteps.endWeakerSignIns(actor.id(), signIn);
        Passkey passkey = passkeys.save(new Passkey(actor.id(), name, made, clock.instant()));
        audit.record(actor, AuditKind.PASSKEY_ADDED, actor.name(), passkey.name());
        events.publishEvent(new SignInChanged(actor.id(), SignInChanged.What.PASSKEY_ADDED, null));
    }

    /** A program has not shown who is at it, so it may not take away the last second step of someone who needs one. */
    @Transactional
    public void removeUnlessNeeded(Actor actor, UUID id) {
        people.lock(actor.id().value());
        boolean needed = secondSteps.needsPasskey(actor.id());
        remove(actor, id);
        if (needed && !secondSteps.hasPasskey(actor.id())) {
            throw Violation.of("PASSKEY.LAST").refusal();
        }
    }

    @Transactional
    public void remove(Actor actor, UUID id) {
        Passkey passkey = passkeys.findByPersonIdOrderByCreatedAt(actor.id()).stream()
                .filter(own -> own.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        passkeys.delete(passkey);
        audit.record(actor, AuditKind.PASSKEY_REMOVED, actor.name(), passkey.name());
        events.publishEvent(new SignInChanged(actor.id(), SignInChanged.What.PASSKEY_REMOVED, null));
    }

    /** The login goes with the address. */
    @EventListener
    void on(AddressChanged changed) {
        if (changed.takenAway()) {
            removeAllOf(changed.person());
        }
    }

    @EventListener
    void on(PersonRemoved removed) {
        removeAllOf(removed.id());
    }

    private void removeAllOf(PersonId person) {
        passkeys.findByPersonIdOrderByCreatedAt(person).forEach(passkeys::delete);
    }
}
