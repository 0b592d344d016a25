package org.crewbook.people.application.register;

import java.util.List;
import java.util.UUID;
import org.crewbook.people.FieldView;
import org.crewbook.people.FieldVisibility;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.register.FieldDefinition;
import org.crewbook.people.domain.register.PersonField;
import org.crewbook.people.domain.register.PersonFieldRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An admin defines the register's own fields. */
@Service
@Transactional
public class FieldService {

    private final PersonFieldRepository fields;
    private final PersonRepository people;
    private final FieldQueries queries;
    private final AuditLog audit;

    FieldService(PersonFieldRepository fields, PersonRepository people, FieldQueries queries, AuditLog audit) {
        this.fields = fields;
        this.people = people;
        this.queries = queries;
        this.audit = audit;
    }

    public FieldView add(Actor actor, FieldDefinition definition) {
        takeTurn(actor);
        return saved(actor, fields.save(new PersonField(definition, fields.findAll())));
    }

    public FieldView change(
            Actor actor,
            UUID id,
            long version,
            @Nullable String name,
            List<String> choices,
            FieldVisibility visibility) {
        takeTurn(actor);
        PersonField field = fields.findById(id).orElseThrow(Refusal::notFound);
        Refusal.ifStale(version, field.version());
        field.redefine(
                FieldDefinition.typed(name, field.definition().type(), choices, visibility),
                fields.findAll(),
                fields.valuesInUse(id));
        return saved(actor, field);
    }

    /** Everyone's value goes with it. Returns its name. */
    public String remove(Actor actor, UUID id) {
        takeTurn(actor);
        PersonField field = fields.findById(id).orElseThrow(Refusal::notFound);
        fields.delete(field);
        audit.record(actor, AuditKind.PERSON_FIELD, field.definition().name(), "REMOVED");
        return field.definition().name();
    }

    private void takeTurn(Actor actor) {
        actor.require(Role.ADMIN);
        people.lockAdmins();
    }

    private FieldView saved(Actor actor, PersonField field) {
        people.flush();
        audit.record(
                actor,
                AuditKind.PERSON_FIELD,
                field.definition().name(),
                field.definition().visibility().name());
        return queries.get(actor, field.id());
    }
}
