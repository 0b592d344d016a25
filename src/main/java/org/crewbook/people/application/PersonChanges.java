package org.crewbook.people.application;

import java.time.Clock;
import java.util.function.BiConsumer;
import org.crewbook.people.AdminStoodDown;
import org.crewbook.people.PersonAdded;
import org.crewbook.people.SignInChanged;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.Roster;
import org.crewbook.people.domain.Stamp;
import org.crewbook.people.domain.TokenRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Makes a change to a person under the roster's lock, and follows up on whatever turned out to be different. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class PersonChanges {

    private final PersonRepository people;
    private final Roster roster;
    private final TokenRepository tokens;
    private final FormerAddresses addresses;
    private final Namesakes namesakes;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    PersonChanges(
            PersonRepository people,
            Roster roster,
            TokenRepository tokens,
            FormerAddresses addresses,
            Namesakes namesakes,
            AuditLog audit,
            ApplicationEventPublisher events,
            Clock clock) {
        this.people = people;
        this.roster = roster;
        this.tokens = tokens;
        this.addresses = addresses;
        this.namesakes = namesakes;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    /** With nobody to add them, they add themselves. */
    Person add(PersonId id, NewPerson newcomer, @Nullable Actor by) {
        Person person = roster.add(id, newcomer, new Stamp(by == null ? id : by.id(), clock.instant()));
        people.flush();
        namesakes.join(id, newcomer.details().name());
        audit.record(
                by == null ? person.asActor() : by,
                AuditKind.PERSON_ADDED,
                newcomer.details().name(),
                newcomer.details().role().name());
        events.publishEvent(new PersonAdded(id));
        return person;
    }

    /** The caller has checked that the actor may. */
    Person change(Actor actor, PersonId id, BiConsumer<Person, Stamp> change) {
        Person person = roster.lock(id);
        PersonDetails before = person.details();
        boolean hadLogin = person.password().isPresent();
        int epoch = person.signInEpoch();
        change.accept(person, new Stamp(actor.id(), clock.instant()));
        people.flush();
        PersonDetails after = person.details();
        if (person.signInEpoch() != epoch) {
            tokens.revokeAllOf(id);
        }
        if (!before.email().equals(after.email())) {
            before.email().ifPresent(old -> addresses.retire(id, old, hadLogin));
            events.publishEvent(new AddressChanged(id, after.email().isEmpty()));
            audit.record(actor, AuditKind.EMAIL_CHANGED, before.name(), "");
            if (hadLogin && !actor.is(id)) {
                events.publishEvent(new SignInChanged(id, SignInChanged.What.ADDRESS_CHANGED, actor));
            }
        }
        if (person.isRemoved()) {
            namesakes.leave(id, before.name());
        }
        if (!before.name().equals(after.name())) {
            namesakes.leave(id, before.name());
            namesakes.join(id, after.name());
            audit.record(actor, AuditKind.RENAMED, before.name(), after.name());
        }
        if (before.role() != after.role()) {
            audit.record(
                    actor, AuditKind.ROLE_CHANGED, before.name(), after.role().name());
        }
        if (before.role() == Role.MEMBER && after.role() != Role.MEMBER) {
            events.publishEvent(new PersonPromoted(id));
        }
        if (before.role() == Role.ADMIN && after.role() != Role.ADMIN && !person.isRemoved()) {
            events.publishEvent(new AdminStoodDown(actor, id));
        }
        return person;
    }
}
