package org.crewbook.tasks.domain.detail;

import static java.util.Objects.requireNonNullElse;

import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** The name and size of a file that may be attached. */
public record Upload(String name, long size) {

    private static final TextRule NAME = TextRule.line("file", 1, 255);

    /** Drops any folders from the name, and the invisible characters that could disguise its ending. */
    public static Upload of(@Nullable String sentName, long size) {
        if (size > DetailRules.FILE_BYTES) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Violation.of("FILE.TOO_LARGE").at("file").with("megabytes", DetailRules.FILE_MEGABYTES));
        }
        String path = requireNonNullElse(sentName, "");
        String name = NAME.accept(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .replaceAll("\\p{Cf}", ""));
        if (size == 0) {
            throw Violation.of("FILE.EMPTY").at("file").refusal();
        }
        return new Upload(name, size);
    }
}
