package org.crewbook.people.application.register;

import java.time.Clock;
import java.util.List;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.PersonEdit;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.Roster;
import org.crewbook.people.domain.Stamp;
import org.crewbook.people.domain.register.FieldDefinition;
import org.crewbook.people.domain.register.PersonField;
import org.crewbook.people.domain.register.PersonFieldRepository;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Checks;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An admin keeps the register, and each person their own contact details. */
@Service
@Transactional
public class RegisterService {

    private final PeopleService people;
    private final PersonRepository persons;
    private final PersonFieldRepository fields;
    private final Roster roster;
    private final RegisterQueries queries;
    private final Clock clock;

    RegisterService(
            PeopleService people,
            PersonRepository persons,
            PersonFieldRepository fields,
            Roster roster,
            RegisterQueries queries,
            Clock clock) {
        this.people = people;
        this.persons = persons;
        this.fields = fields;
        this.roster = roster;
        this.queries = queries;
        this.clock = clock;
    }

    public PersonView add(Actor actor, NewPerson newcomer, RegisterEdit entry) {
        PersonId id = people.add(actor, newcomer).id();
        enter(actor, id, entry);
        return queries.get(actor, id);
    }

    public PersonView edit(Actor actor, PersonId id, PersonEdit edit, RegisterEdit entry) {
        people.edit(actor, id, edit);
        enter(actor, id, entry);
        return queries.get(actor, id);
    }

    public void enter(Actor actor, PersonId id, RegisterEdit edit) {
        actor.require(Role.ADMIN);
        if (!edit.equals(RegisterEdit.NONE)) {
            apply(actor, roster.lock(id), edit);
        }
    }

    public PersonView changeOwnContact(
            Actor actor, Change<String> phone, Change<String> address, Change<Boolean> shared) {
        apply(actor, roster.lock(actor.id()), RegisterEdit.ofContact(phone, address, shared));
        return queries.get(actor, actor.id());
    }

    private void apply(Actor actor, Person person, RegisterEdit edit) {
        Stamp stamp = new Stamp(actor.id(), clock.instant());
        List<PersonField> defined = edit.fields().isEmpty() ? List.of() : fields.findAll();
        Checks checks = new Checks();
        checks.run(() -> roster.enter(person, edit.appliedTo(person.entry()), stamp));
        edit.fields()
                .forEach((name, typed) -> checks.run(() -> {
                    PersonField field = named(name, defined);
                    person.fill(field.id(), field.definition().read(typed), stamp);
                }));
        checks.refuseIfAny();
        persons.flush();
    }

    private static PersonField named(String name, List<PersonField> defined) {
        String shown = FieldDefinition.NAME.shorten(name);
        return defined.stream()
                .filter(field -> field.isCalled(name))
                .findFirst()
                .orElseThrow(() -> Violation.of("PERSON_FIELD.NOT_FOUND")
                        .at("fields." + shown)
                        .with("name", shown)
                        .refusal());
    }
}
