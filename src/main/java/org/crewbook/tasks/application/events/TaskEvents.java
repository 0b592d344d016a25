package org.crewbook.tasks.application.events;

import java.util.List;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.domain.TaskEvent;
import org.jspecify.annotations.Nullable;

/**
 * All that one use case made happen. Listeners get the events together, so that a change of 500 tasks is one batch of
 * history and one notification.
 *
 * @param actor none when the clock did it
 */
record TaskEvents(@Nullable Actor actor, List<TaskEvent> all) {

    <E extends TaskEvent> List<E> ofType(Class<E> type) {
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
