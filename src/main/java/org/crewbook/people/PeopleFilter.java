package org.crewbook.people;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.UUID;
import org.crewbook.platform.database.SearchText;
import org.jspecify.annotations.Nullable;

/** Which people a list holds and in what order, as its address says it: the same for the page, its export and the API. */
public record PeopleFilter(
        @Parameter(description = "Words from any part of the register that the caller may see") @Nullable
        String q,

        @Parameter(description = "A group's id") @Nullable String group,

        @Parameter(description = "CURRENT, LEFT, INACTIVE, NO_LOGIN or NO_EMAIL; for a treasurer") @Nullable
        String show,

        @Parameter(description = "A field's id, a colon, and the value that it must have") @Nullable
        String having,

        @Parameter(
                description =
                        "name, number, email, phone, address, joinedOn, leftOn, role or a field's id; with - before it, downwards")
        @Nullable
        String sort) {

    public static final PeopleFilter EVERYONE = new PeopleFilter(null, null, null, null, null);

    /** The ready-made selections. */
    public enum Show {
        CURRENT,
        LEFT,
        INACTIVE,
        NO_LOGIN,
        NO_EMAIL
    }

    public static PeopleFilter matching(SearchText text) {
        return new PeopleFilter(String.join(" ", text.words()), null, null, null, null);
    }

    public static PeopleFilter inGroup(UUID id) {
        return new PeopleFilter(null, id.toString(), null, null, null);
    }
}
