package org.crewbook.tasks.domain;

import java.util.List;
import org.crewbook.shared.Change;

/** A task's details as someone typed or sent them, not yet checked. */
public record DetailChanges(
        Change<String> title,
        Change<String> description,
        Change<String> due,
        Change<String> priority,
        Change<String> project,
        Change<List<String>> labels) {}
