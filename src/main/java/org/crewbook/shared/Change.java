package org.crewbook.shared;

import org.jspecify.annotations.Nullable;

/** One field of an edit: left as it is, or set to a value, which may be none. */
public record Change<T>(boolean given, @Nullable T value) {

    public static <T> Change<T> none() {
        return new Change<>(false, null);
    }

    public static <T> Change<T> to(@Nullable T value) {
        return new Change<>(true, value);
    }

    public @Nullable T appliedTo(@Nullable T current) {
        return given ? value : current;
    }
}
