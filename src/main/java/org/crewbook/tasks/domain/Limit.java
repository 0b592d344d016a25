package org.crewbook.tasks.domain;

import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/** How many open tasks a person may hold. */
public record Limit(int tasks) {

    public static final int HIGHEST = 99;

    public static Limit typed(@Nullable Long tasks) {
        return new Limit(Fields.within("limit", Fields.required("limit", tasks), 1, HIGHEST));
    }
}
