package org.crewbook.tasks.domain.schedule;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.jspecify.annotations.Nullable;

/** What each of a schedule's tasks starts with, besides its title and description. */
public record ChorePreset(@Nullable UUID projectId, List<String> labels, List<String> checklist) {

    public static final ChorePreset NONE = new ChorePreset(null, List.of(), List.of());

    private static final TextRule STEP = TextRule.line("checklist", 1, DetailRules.STEP.maximum());

    public static ChorePreset typed(@Nullable UUID projectId, List<String> labels, List<String> checklist) {
        if (checklist.size() > DetailRules.MOST_STEPS) {
            throw Fields.tooMany("checklist", DetailRules.MOST_STEPS);
        }
        return new ChorePreset(
                projectId,
                TaskDetails.BLANK.alsoLabelled(labels).labelNames(),
                checklist.stream().map(STEP::accept).toList());
    }

    /** Labels are stored joined by commas, and steps by line feeds. */
    public static ChorePreset stored(@Nullable UUID projectId, String labels, String checklist) {
        return new ChorePreset(
                projectId, Label.inStored(labels), checklist.lines().toList());
    }
}
