package org.crewbook.tasks.application.detail;

import static org.assertj.core.api.Assertions.assertThat;

import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.RewardEarned;
import org.crewbook.tasks.domain.TaskEvent.RewardReleased;
import org.junit.jupiter.api.Test;

class TaskChangeTest {

    @Test
    void everyEventHasALineOfHistoryButThoseThatFollowFromAnother() {
        assertThat(TaskEvent.class.getPermittedSubclasses())
                .filteredOn(type -> !TaskChange.eventTypes().contains(type))
                .containsExactlyInAnyOrder(RewardEarned.class, RewardReleased.class);
    }
}
