package org.crewbook.people.domain;

import org.crewbook.people.domain.register.RegisterEntry;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;

/**
 * Keeps the rules that span people: no two share an e-mail address or a member number, and there is always an admin who can sign in.
 *
 * <p>Every change starts by locking the admins. There is always one, so changes to the roster take turns, and two admins
 * who remove each other at once cannot both succeed.
 */
@DomainService
public class Roster {

    private final PersonRepository people;

    public Roster(PersonRepository people) {
        this.people = people;
    }

    public Person add(PersonId id, NewPerson newcomer, Stamp stamp) {
        people.lockAdmins();
        requireUnusedEmail(id, newcomer.details());
        Person person = new Person(id, newcomer.details(), stamp);
        newcomer.password().ifPresent(password -> person.changePassword(password, stamp));
        return people.save(person);
    }

    /** Loads a person to be changed, in turn with every other change to the roster. */
    public Person lock(PersonId id) {
        people.lockAdmins();
        return people.lock(id.value()).orElseThrow(PeopleRefusals::notFound);
    }

    public void describe(Person person, PersonDetails details, Stamp stamp) {
        if (details.equals(person.details())) {
            return;
        }
        requireUnusedEmail(person.id(), details);
        if (details.role() != Role.ADMIN || details.email().isEmpty()) {
            requireAnotherAdmin(person);
        }
        person.describe(details, stamp);
    }

    public void enter(Person person, RegisterEntry entry, Stamp stamp) {
        if (entry.equals(person.entry())) {
            return;
        }
        Fields.given(entry.number())
                .flatMap(people::findByMemberNumber)
                .filter(holder -> !holder.id().equals(person.id()))
                .ifPresent(holder -> {
                    throw PeopleRefusals.numberTaken(
                            entry.number(), holder.details().name());
                });
        person.enter(entry, stamp);
    }

    public void deactivate(Person person, Stamp stamp) {
        requireAnotherAdmin(person);
        person.deactivate(stamp);
    }

    public void remove(Person person, Stamp stamp) {
        requireAnotherAdmin(person);
        person.remove(stamp);
    }

    private void requireUnusedEmail(PersonId id, PersonDetails details) {
        details.email().ifPresent(email -> {
            if (people.findByEmailKey(email.key())
                    .filter(holder -> !holder.id().equals(id))
                    .isPresent()) {
                throw PeopleRefusals.emailTaken(email);
            }
        });
    }

    private void requireAnotherAdmin(Person leaving) {
        if (leaving.canAdminister()
                && people.lockAdmins().stream().filter(Person::canAdminister).count() < 2) {
            throw PeopleRefusals.lastAdmin(leaving.details().name());
        }
    }
}
