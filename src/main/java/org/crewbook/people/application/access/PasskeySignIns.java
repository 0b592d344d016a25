package org.crewbook.people.application.access;

import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import org.crewbook.people.application.Identity;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.access.Passkey;
import org.crewbook.people.domain.access.PasskeyProtocol;
import org.crewbook.people.domain.access.PasskeyRepository;
import org.crewbook.platform.database.h2.SideWrites;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Recognises a person by their passkey. Like a password, it is checked outside any transaction. */
@Service
public class PasskeySignIns {

    private final PasskeyRepository passkeys;
    private final PasskeyProtocol protocol;
    private final PersonRepository people;
    private final SignInLog log;
    private final SideWrites writes;
    private final PlatformTransactionManager transactions;
    private final Clock clock;

    PasskeySignIns(
            PasskeyRepository passkeys,
            PasskeyProtocol protocol,
            PersonRepository people,
            SignInLog log,
            SideWrites writes,
            PlatformTransactionManager transactions,
            Clock clock) {
        this.passkeys = passkeys;
        this.protocol = protocol;
        this.people = people;
        this.log = log;
        this.writes = writes;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** The only one at which passkeys work, if there is any. */
    public @Nullable String host() {
        return protocol.origin().map(URI::getHost).orElse(null);
    }

    public PasskeyProtocol.Challenge challenge() {
        return protocol.toUse();
    }

    public Identity recognise(PasskeyProtocol.Challenge challenge, String answer, String clientAddress) {
        Optional<Passkey> named = protocol.credentialIdIn(answer).flatMap(passkeys::findByCredentialId);
        OptionalLong signatures = named.map(passkey -> protocol.verify(challenge, answer, passkey))
                .orElseGet(OptionalLong::empty);
        if (signatures.isEmpty()) {
            // Only a passkey that we know is worth an entry: anyone can send nonsense without end.
            named.flatMap(passkey -> people.findById(passkey.person().value()))
                    .ifPresent(person -> log.noteFailure(person.details().name(), clientAddress));
            throw unknown();
        }
        Passkey passkey = named.orElseThrow();
        Instant now = clock.instant();
        writes.nowOrLater(() -> new TransactionTemplate(transactions)
                .executeWithoutResult(status -> passkeys.noteUse(passkey.id(), signatures.getAsLong(), now)));
        return people.findById(passkey.person().value())
                .filter(Person::isActive)
                .map(Identity::of)
                .orElseThrow(PeopleRefusals::deactivated);
    }

    public void confirm(Actor actor, PasskeyProtocol.Challenge challenge, String answer, String clientAddress) {
        if (!actor.is(recognise(challenge, answer, clientAddress).person())) {
            throw unknown();
        }
    }

    private static Refusal unknown() {
        return Refusal.of(Refusal.Kind.UNAUTHENTICATED, Violation.of("PASSKEY.UNKNOWN"));
    }
}
