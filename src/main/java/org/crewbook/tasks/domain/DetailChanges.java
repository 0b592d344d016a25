package org.crewbook.tasks.domain;

import java.util.List;
import org.crewbook.shared.Change;

/** A task's details as someone typed or sent them, not yet checked. */
public record DetailChanges(
        Change<String> title,
        Change<String> description,
        Change<String> start,
        Change<String> due,
        Change<String> priority,
        Change<List<String>> labels) {

    public static final DetailChanges NONE =
            new DetailChanges(Change.none(), Change.none(), Change.none(), Change.none(), Change.none(), Change.none());

    public static DetailChanges ofDue(String due) {
        return new DetailChanges(
                Change.none(), Change.none(), Change.none(), Change.to(due), Change.none(), Change.none());
    }
}
