package org.crewbook.people;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/** The people whom something is for, such as a charge or a mailing. */
public sealed interface Audience {

    /** All the members. */
    record Everyone() implements Audience {}

    /** The members of a group. */
    record OfGroup(UUID id) implements Audience {}

    /** People who were picked one by one. */
    record Chosen(List<PersonId> ids) implements Audience {}

    /** As the API names it: a group or people, and not both. */
    static Audience of(@Nullable UUID groupId, @Nullable List<PersonId> personIds) {
        if (groupId != null && personIds != null) {
            throw Fields.invalid("personIds");
        }
        if (groupId != null) {
            return new OfGroup(groupId);
        }
        if (personIds == null || personIds.isEmpty()) {
            throw Fields.missing("personIds");
        }
        return new Chosen(personIds.stream()
                .map(id -> Fields.required("personIds", id))
                .distinct()
                .toList());
    }
}
