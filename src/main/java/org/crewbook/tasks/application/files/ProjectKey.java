package org.crewbook.tasks.application.files;

import org.crewbook.shared.Folding;

/** A project as a file has it. Its private tasks and its other ones go separate ways. */
public record ProjectKey(String folded, boolean isPrivate) {

    static ProjectKey of(ImportedTask task) {
        return new ProjectKey(
                Folding.of(task.planning().project()), task.planning().isPrivate());
    }
}
