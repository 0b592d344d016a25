package org.crewbook.people.application;

import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonAdded;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.PersonStatusChanged;
import org.crewbook.people.PersonView;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.People;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.domain.Roster;
import org.crewbook.people.domain.Stamp;
import org.crewbook.people.domain.Tokens;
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

    private final People people;
    private final Roster roster;
    private final Tokens tokens;
    private final Passwords passwords;
    private final PeopleDirectory directory;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    PeopleService(
            People people,
            Roster roster,
            Tokens tokens,
            Passwords passwords,
            PeopleDirectory directory,
            ApplicationEventPublisher events,
            Clock clock) {
        this.people = people;
        this.roster = roster;
        this.tokens = tokens;
        this.passwords = passwords;
        this.directory = directory;
        this.events = events;
        this.clock = clock;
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
        return view(actor, admit(PersonId.random(), newcomer, actor.id()));
    }

    /** For an import, which has given them their id already. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void addAs(Actor actor, PersonId id, PersonDetails details) {
        actor.require(Role.ADMIN);
        admit(id, new NewPerson(details, Optional.empty()), actor.id());
    }

    @Transactional
    public PersonView edit(Actor actor, PersonId id, PersonEdit edit) {
        return view(actor, change(actor, id, (person, stamp) -> {
            Refusal.ifStale(edit.version(), person.version());
            roster.describe(person, edit.appliedTo(person.details()), stamp);
            edit.password().ifPresent(password -> person.changePassword(password, stamp));
        }));
    }

    @Transactional
    public PersonView deactivate(Actor actor, PersonId id) {
        return changeStatus(actor, id, roster::deactivate);
    }

    @Transactional
    public PersonView activate(Actor actor, PersonId id) {
        return changeStatus(actor, id, Person::activate);
    }

    @Transactional
    public PersonName remove(Actor actor, PersonId id) {
        String name = change(actor, id, roster::remove).details().name();
        tokens.revokeAllOf(id);
        events.publishEvent(new PersonRemoved(actor, id, name));
        return new PersonName(id, name);
    }

    @Transactional
    @EventListener
    public void remember(LanguageChosen choice) {
        people.chooseLanguage(choice.person().value(), choice.language());
    }

    /** Asking first keeps most sign-ins from waiting behind a long write, such as an import. */
    public boolean hasBrowserLanguage(PersonId person, Locale language) {
        return people.countWithBrowserLanguage(person.value(), language.toLanguageTag()) > 0;
    }

    /** Mail has no browser to ask, so for someone who never chose a language it goes by their last sign-in. */
    @Transactional
    public void noteBrowserLanguage(PersonId person, Locale language) {
        people.noteBrowserLanguage(person.value(), language.toLanguageTag());
    }

    /** The first admin has nobody to add them, so they add themselves. */
    @Transactional(propagation = Propagation.MANDATORY)
    Person addFounder(NewPerson founder) {
        PersonId id = PersonId.random();
        return admit(id, founder, id);
    }

    private Person admit(PersonId id, NewPerson newcomer, PersonId by) {
        Stamp stamp = new Stamp(by, clock.instant());
        Person person = roster.add(id, newcomer, stamp);
        people.flush();
        events.publishEvent(new PersonAdded(id));
        return person;
    }

    private PersonView changeStatus(Actor actor, PersonId id, BiConsumer<Person, Stamp> change) {
        Person person = change(actor, id, change);
        events.publishEvent(new PersonStatusChanged(actor, id, person.isActive()));
        return view(actor, person);
    }

    private Person change(Actor actor, PersonId id, BiConsumer<Person, Stamp> change) {
        actor.require(Role.ADMIN);
        Person person = roster.checkOut(id);
        int epoch = person.signInEpoch();
        change.accept(person, new Stamp(actor.id(), clock.instant()));
        if (person.signInEpoch() != epoch) {
            tokens.revokeAllOf(id);
        }
        return person;
    }

    private PersonView view(Actor reader, Person person) {
        people.flush();
        return directory.get(reader, person.id());
    }
}
