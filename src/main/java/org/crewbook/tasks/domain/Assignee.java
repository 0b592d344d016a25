package org.crewbook.tasks.domain;

import org.crewbook.shared.PersonId;

/** A person, as far as giving them work is concerned. */
public record Assignee(PersonId id, String name, boolean active) {

    void requireActive() {
        if (!active) {
            throw TaskRefusals.assigneeInactive(name);
        }
    }
}
