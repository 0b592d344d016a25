package org.crewbook.tasks.domain.detail;

import org.crewbook.shared.FileNames;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** The name and size of a file that may be attached. */
public record Upload(String name, long size) {

    public static Upload of(@Nullable String sentName, long size) {
        if (size > DetailRules.FILE_BYTES) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Violation.of("FILE.TOO_LARGE").at("file").with("megabytes", DetailRules.FILE_MEGABYTES));
        }
        String name = FileNames.accept(sentName);
        if (size == 0) {
            throw Violation.of("FILE.EMPTY").at("file").refusal();
        }
        return new Upload(name, size);
    }
}
