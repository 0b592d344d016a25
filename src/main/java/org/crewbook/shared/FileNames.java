package org.crewbook.shared;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** The names of files that people upload. */
public final class FileNames {

    private static final TextRule NAME = TextRule.line("file", 1, 255);

    private FileNames() {}

    /** Drops any folders from the name, and the invisible characters that could disguise its ending. */
    public static String accept(@Nullable String sentName) {
        String path = requireNonNullElse(sentName, "");
        return NAME.accept(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .replaceAll("\\p{Cf}", ""));
    }
}
