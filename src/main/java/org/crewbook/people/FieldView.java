package org.crewbook.people;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;

/** A field that an admin has added to the register. */
@Schema(name = "PersonField")
public record FieldView(
        UUID id, String name, FieldType type, List<String> choices, FieldVisibility visibility, long version) {

    /** The values that it can have, as they are stored, if they are few. */
    public List<String> options() {
        return type == FieldType.YES_NO ? List.of("true", "false") : choices;
    }
}
