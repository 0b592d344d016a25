package org.crewbook.people.application;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.PersonStatusChanged;
import org.crewbook.people.PersonView;
import org.crewbook.people.SignInChanged;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.Roster;
import org.crewbook.people.domain.Stamp;
import org.crewbook.people.domain.TokenRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.language.LanguageChosen;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** An admin adds, changes and removes people. */
@Service
public class PeopleService {

    private final PersonRepository people;
    private final Roster roster;
    private final TokenRepository tokens;
    private final PasswordService passwords;
    private final PeopleDirectory directory;
    private final ApplicationEventPublisher events;
    private final PersonChanges changes;
    private final AuditLog audit;

    PeopleService(
            PersonRepository people,
            Roster roster,
            TokenRepository tokens,
            PasswordService passwords,
            PeopleDirectory directory,
            ApplicationEventPublisher events,
            PersonChanges changes,
            AuditLog audit) {
        this.people = people;
        this.roster = roster;
        this.tokens = tokens;
        this.passwords = passwords;
        this.directory = directory;
        this.events = events;
        this.changes = changes;
        this.audit = audit;
    }

    /** The slow half of adding someone, which must come before the transaction. */
    public NewPerson prepare(@Nullable String name, @Nullable String email, Role role, @Nullable String password) {
        Checks checks = new Checks();
        checks.run(() -> PersonDetails.typed(name, email, role));
        Optional<PasswordHash> hash = checks.attempt(() -> passwords.hashIfGiven(password), Optional.empty());
        checks.refuseIfAny();
        return new NewPerson(PersonDetails.typed(name, email, role), hash);
    }

    @Transactional
    public PersonView add(Actor actor, NewPerson newcomer) {
        actor.require(Role.ADMIN);
        return view(actor, changes.add(PersonId.random(), newcomer, actor));
    }

    /** For an import, which has given them their id already. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void addAs(Actor actor, PersonId id, NewPerson newcomer) {
        actor.require(Role.ADMIN);
        changes.add(id, newcomer, actor);
    }

    @Transactional
    public PersonView edit(Actor actor, PersonId id, PersonEdit edit) {
        actor.require(Role.ADMIN);
        Person edited = changes.change(actor, id, (person, stamp) -> {
            Refusal.ifStale(edit.version(), person.version());
            roster.describe(person, edit.appliedTo(person.details()), stamp);
            edit.password().ifPresent(password -> person.changePassword(password, stamp));
        });
        if (edit.password().isPresent()) {
            audit.record(actor, AuditKind.PASSWORD_CHANGED, edited.details().name(), "");
            events.publishEvent(new SignInChanged(id, SignInChanged.What.PASSWORD_SET, actor));
        }
        return view(actor, edited);
    }

    @Transactional
    public PersonView deactivate(Actor actor, PersonId id) {
        actor.require(Role.ADMIN);
        return changeStatus(actor, id, roster::deactivate);
    }

    @Transactional
    public PersonView deactivateSelf(Confirmed who) {
        return changeStatus(who.actor(), who.actor().id(), roster::deactivate);
    }

    /** For a person's own name or address, which the caller has made sure of. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void describeSelf(PersonId id, UnaryOperator<PersonDetails> change) {
        changes.change(
                roster.lock(id).asActor(),
                id,
                (person, stamp) -> roster.describe(person, change.apply(person.details()), stamp));
    }

    /** With no approver, registration is open and they add themselves. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Identity addRegistered(NewPerson applicant, @Nullable Actor approver) {
        return Identity.of(changes.add(PersonId.random(), applicant, approver));
    }

    @Transactional
    public PersonView activate(Actor actor, PersonId id) {
        actor.require(Role.ADMIN);
        return changeStatus(actor, id, Person::activate);
    }

    @Transactional
    public PersonName remove(Actor actor, PersonId id) {
        actor.require(Role.ADMIN);
        String name = changes.change(actor, id, roster::remove).details().name();
        tokens.revokeAllOf(id);
        audit.record(actor, AuditKind.REMOVED, name, "");
        events.publishEvent(new PersonRemoved(actor, id, name));
        return new PersonName(id, name);
    }

    @Transactional
    @EventListener
    public void remember(LanguageChosen choice) {
        people.chooseLanguage(choice.person().value(), choice.language());
    }

    /** Mail has no browser to ask, so for someone who never chose a language it goes by their last sign-in. */
    @Transactional
    public void noteBrowserLanguage(PersonId person, Locale language) {
        people.noteBrowserLanguage(person.value(), language.toLanguageTag());
    }

    /** The first admin has nobody to add them, so they add themselves. */
    @Transactional(propagation = Propagation.MANDATORY)
    Person addFounder(NewPerson founder) {
        return changes.add(PersonId.random(), founder, null);
    }

    private PersonView changeStatus(Actor actor, PersonId id, BiConsumer<Person, Stamp> change) {
        Person person = changes.change(actor, id, change);
        events.publishEvent(new PersonStatusChanged(actor, id, person.isActive()));
        audit.record(
                actor,
                person.isActive() ? AuditKind.ACTIVATED : AuditKind.DEACTIVATED,
                person.details().name(),
                "");
        return view(actor, person);
    }

    private PersonView view(Actor reader, Person person) {
        people.flush();
        return directory.get(reader, person.id());
    }
}
