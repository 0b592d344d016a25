package org.crewbook.people.application.access;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.application.AddressChanged;
import org.crewbook.people.application.Identity;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds the person whom an OpenID provider vouches for. It never adds one. */
@Service
public class ExternalIdentities {
    private final PersonRepository people;
    private final JdbcClient jdbc;
    private final AuditLog audit;

    ExternalIdentities(PersonRepository people, JdbcClient jdbc, AuditLog audit) {
        this.people = people;
        this.jdbc = jdbc;
        this.audit = audit;
    }

    /** By an address that the provider has verified the first time, and by its own id for them ever after. */
    @Transactional
    public Optional<Identity> recognise(String issuer, String subject, Optional<String> verifiedEmail) {
        Optional<Person> person = jdbc.sql("SELECT person_id FROM external_identity WHERE issuer = ? AND subject = ?")
                .params(issuer, subject)
                .query(UUID.class)
                .optional()
                .flatMap(people::findById)
                .or(() -> verifiedEmail
                        .flatMap(email -> people.findByEmailKey(new EmailAddress(email).key())
                                .filter(found ->
                                        found.details().email().orElseThrow().isExactly(email)))
                        .filter(Person::isActive)
                        .filter(found -> link(found, issuer, subject)))
                .filter(Person::isActive);
        if (person.isEmpty()) {
            audit.record(null, AuditKind.SIGN_IN_FAILED, verifiedEmail.orElse(subject), issuer);
        }
        return person.map(Identity::of);
    }

    /** For someone who has given their password here and then signed in at the provider, so no address has to be vouched for. */
    @Transactional
    public void link(Identity identity, String issuer, String subject) {
        Person person = people.lock(identity.person().value())
                .filter(known -> known.isActive() && known.signInEpoch() == identity.epoch())
                .orElseThrow(() -> Violation.of("SSO.FAILED").refusal());
        remove(person.id(), issuer);
        if (jdbc.sql("SELECT COUNT(*) FROM external_identity WHERE issuer = ? AND subject = ?")
                        .params(issuer, subject)
                        .query(Long.class)
                        .single()
                > 0) {
            throw Violation.of("SSO.TAKEN").refusal();
        }
        link(person, issuer, subject);
        audit.record(
                person.asActor(), AuditKind.PROVIDER_LINKED, person.details().name(), issuer);
    }

    @Transactional
    public void unlink(Actor actor, String issuer) {
        if (remove(actor.id(), issuer)) {
            audit.record(actor, AuditKind.PROVIDER_UNLINKED, actor.name(), issuer);
        }
    }

    public boolean isLinked(PersonId person, String issuer) {
        return jdbc.sql("SELECT COUNT(*) FROM external_identity WHERE person_id = ? AND issuer = ?")
                        .params(person.value(), issuer)
                        .query(Long.class)
                        .single()
                > 0;
    }

    private boolean remove(PersonId person, String issuer) {
        return jdbc.sql("DELETE FROM external_identity WHERE person_id = ? AND issuer = ?")
                        .params(person.value(), issuer)
                        .update()
                > 0;
    }

    /** Whoever had the old address may have made the link, so it goes with the address. */
    @EventListener
    void on(AddressChanged changed) {
        jdbc.sql("DELETE FROM external_identity WHERE person_id = ?")
                .param(changed.person().value())
                .update();
    }

    /** A provider can give an old address to someone new, who must not inherit the person. */
    private boolean link(Person person, String issuer, String subject) {
        return people.lock(person.id().value()).isPresent()
                && jdbc.sql("""
                INSERT INTO external_identity (issuer, subject, person_id) SELECT ?, ?, id FROM person p
                WHERE id = ? AND NOT EXISTS (SELECT 1 FROM external_identity e WHERE e.person_id = p.id AND e.issuer = ?)""")
                                .params(issuer, subject, person.id().value(), issuer)
                                .update()
                        == 1;
    }
}
