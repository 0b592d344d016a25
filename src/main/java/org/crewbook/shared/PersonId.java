package org.crewbook.shared;

import java.io.Serializable;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How every module refers to a person. */
public record PersonId(UUID value) implements Serializable {

    public static PersonId random() {
        return new PersonId(UUID.randomUUID());
    }

    public static PersonId of(String text) {
        return new PersonId(Fields.uuid("id", text));
    }

    /** Reads a choice from a menu of people, in which the empty choice is nobody. */
    public static @Nullable PersonId chosen(String field, @Nullable String typed) {
        return Fields.given(typed)
                .map(text -> new PersonId(Fields.uuid(field, text)))
                .orElse(null);
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
