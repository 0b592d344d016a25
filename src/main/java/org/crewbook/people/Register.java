package org.crewbook.people;

import java.util.List;
import org.crewbook.people.application.register.FieldQueries;
import org.crewbook.people.application.register.GroupQueries;
import org.crewbook.people.application.register.RegisterQueries;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads the register of members, as far as each reader may see it. Searching, filtering and sorting give away no more than that. */
@Service
public class Register {

    private final RegisterQueries people;
    private final FieldQueries fields;
    private final GroupQueries groups;

    Register(RegisterQueries people, FieldQueries fields, GroupQueries groups) {
        this.people = people;
        this.fields = fields;
        this.groups = groups;
    }

    public Page<PersonView> list(Actor reader, PeopleFilter filter, Paging paging) {
        return people.list(reader, filter, paging);
    }

    /** The fields whose values the reader may see for that person; with none, for everyone. */
    public List<FieldView> fieldsAbout(Actor reader, @Nullable PersonId person) {
        return fields.all().stream()
                .filter(field -> field.visibility().isOpenTo(reader, person))
                .toList();
    }

    public List<GroupView> groups() {
        return groups.all();
    }
}
