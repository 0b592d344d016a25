package org.crewbook.people.application.files;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crewbook.people.FieldType;
import org.crewbook.people.GroupRole;
import org.crewbook.people.PersonStatus;
import org.crewbook.people.PersonView;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/** Lists what a row would change of a person, in the reader's words. */
record RowDifferences(Wording wording, Map<String, FieldType> fieldTypes) {

    /** For someone new, it is all that the row says beyond their name, address and role. */
    List<PeopleImport.Difference> of(ImportedRow row, @Nullable PersonView current) {
        List<PeopleImport.Difference> found = new ArrayList<>();
        if (current != null) {
            compare(found, wording.text("field.name"), current.name(), row.named.name());
            Fields.given(row.named.email())
                    .filter(email -> !email.equalsIgnoreCase(current.email()))
                    .ifPresent(email -> compare(
                            found, wording.text("field.email"), requireNonNullElse(current.email(), ""), email));
            row.role.ifPresent(role -> compare(
                    found,
                    wording.text("field.role"),
                    wording.text("role." + current.role()),
                    wording.text("role." + role)));
        }
        row.details.forEach((target, value) -> compare(
                found,
                wording.text("import.target." + target),
                inWords(target, detailOf(current, target)),
                inWords(target, value)));
        row.fields.forEach((name, value) -> {
            FieldType type = fieldTypes.getOrDefault(name, FieldType.TEXT);
            compare(
                    found,
                    name,
                    inWords(type, current == null ? null : current.fields().get(name)),
                    inWords(type, value));
        });
        Map<String, GroupRole> before = groupsOf(current);
        compare(found, wording.text("group.title"), inWords(before), inWords(groupsAfter(row, before)));
        return found;
    }

    static Map<String, GroupRole> groupsOf(@Nullable PersonView person) {
        return person == null
                ? Map.of()
                : person.groups().stream()
                        .collect(Collectors.toMap(PersonView.InGroup::name, PersonView.InGroup::role));
    }

    static Map<String, GroupRole> groupsAfter(ImportedRow row, Map<String, GroupRole> before) {
        Map<String, GroupRole> after = new HashMap<>(before);
        after.keySet().removeAll(row.otherGroups);
        row.groups.forEach((name, role) -> after.put(name, role.orElse(before.getOrDefault(name, GroupRole.MEMBER))));
        return after;
    }

    private static @Nullable Object detailOf(@Nullable PersonView person, ColumnTarget target) {
        return switch (target) {
            case STATUS -> person == null ? PersonStatus.ACTIVE : person.status();
            case SHARES_CONTACT -> person != null && person.sharesContact();
            case NUMBER -> person == null ? null : person.number();
            case PHONE -> person == null ? null : person.phone();
            case ADDRESS -> person == null ? null : person.address();
            case JOINED_ON -> person == null ? null : person.joinedOn();
            case LEFT_ON -> person == null ? null : person.leftOn();
            default -> null;
        };
    }

    private String inWords(ColumnTarget target, @Nullable Object value) {
        return switch (target) {
            case STATUS -> wording.text("person.status." + value);
            case SHARES_CONTACT -> inWords(FieldType.YES_NO, value);
            case JOINED_ON, LEFT_ON -> inWords(FieldType.DATE, value);
            default -> inWords(FieldType.TEXT, value);
        };
    }

    private String inWords(FieldType type, @Nullable Object value) {
        return type.inWords(value, wording);
    }

    private String inWords(Map<String, GroupRole> groups) {
        return new TreeMap<>(groups)
                .entrySet().stream()
                        .map(group -> group.getValue() == GroupRole.LEAD
                                ? wording.text("group.asLead", group.getKey())
                                : group.getKey())
                        .collect(Collectors.joining(", "));
    }

    private static void compare(List<PeopleImport.Difference> found, String field, String before, String after) {
        if (!before.equals(after)) {
            found.add(new PeopleImport.Difference(field, before, after));
        }
    }
}
