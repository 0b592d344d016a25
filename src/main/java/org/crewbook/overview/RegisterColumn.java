package org.crewbook.overview;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldView;
import org.crewbook.people.PersonView;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.settings.Section;
import org.crewbook.platform.settings.Sections;
import org.crewbook.shared.Actor;

/** A column that the table of people can show after the name. */
record RegisterColumn(String id, String label, boolean sortable, Function<PersonView, String> cell) {

    /** Drawn as slots, not written. */
    static final String WORK = "work";

    /** Those that this reader may choose from. */
    static List<RegisterColumn> offered(Actor reader, Sections sections, List<FieldView> fields, Wording wording) {
        boolean staff = reader.managesMoney();
        boolean register = sections.shows(Section.REGISTER);
        List<RegisterColumn> columns = new ArrayList<>();
        if (register && staff) {
            columns.add(builtIn(
                    "number", "field.number", true, person -> requireNonNullElse(person.number(), ""), wording));
        }
        columns.add(builtIn("role", "field.role", true, person -> wording.text("role." + person.role()), wording));
        columns.add(builtIn("email", "field.email", staff, person -> requireNonNullElse(person.email(), ""), wording));
        if (register) {
            columns.add(
                    builtIn("phone", "field.phone", staff, person -> requireNonNullElse(person.phone(), ""), wording));
            columns.add(builtIn(
                    "address",
                    "import.target.ADDRESS",
                    staff,
                    person -> requireNonNullElse(person.address(), "").replace("\n", ", "),
                    wording));
            columns.add(builtIn(
                    "groups",
                    "group.title",
                    false,
                    person -> person.groups().stream()
                            .map(PersonView.InGroup::name)
                            .collect(Collectors.joining(", ")),
                    wording));
        }
        if (register && staff) {
            columns.add(builtIn(
                    "joinedOn",
                    "field.joinedOn",
                    true,
                    person -> FieldType.DATE.inWords(person.joinedOn(), wording),
                    wording));
            columns.add(builtIn(
                    "leftOn",
                    "field.leftOn",
                    true,
                    person -> FieldType.DATE.inWords(person.leftOn(), wording),
                    wording));
        }
        fields.forEach(field -> columns.add(new RegisterColumn(
                field.id().toString(),
                field.name(),
                true,
                person -> field.type().inWords(person.fields().get(field.name()), wording))));
        if (sections.shows(Section.TASKS)) {
            columns.add(builtIn(WORK, "people.work", false, person -> "", wording));
        }
        return columns;
    }

    /** What is shown until the reader chooses. To a member, most people's contact details would be empty cells. */
    static List<String> usual(Actor reader, Sections sections) {
        if (!sections.shows(Section.REGISTER)) {
            return List.of("role", "email", WORK);
        }
        return reader.managesMoney()
                ? List.of("number", "email", "phone", "groups", WORK)
                : List.of("role", "groups", WORK);
    }

    private static RegisterColumn builtIn(
            String id, String label, boolean sortable, Function<PersonView, String> cell, Wording wording) {
        return new RegisterColumn(id, wording.text(label), sortable, cell);
    }
}
