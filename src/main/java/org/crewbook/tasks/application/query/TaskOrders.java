package org.crewbook.tasks.application.query;

import java.util.Optional;
import org.crewbook.platform.database.ListOrder;
import org.jspecify.annotations.Nullable;

/** The order of a list of tasks, and the index from which it is read. */
final class TaskOrders {
    private TaskOrders() {}

    static ListOrder of(TaskFilter filter) {
        return switch (filter.chosenSort()) {
            case NEWEST -> inOneState(filter, ListOrder.newestFirst("t.id"));
            case OLDEST -> ListOrder.oldestFirst("t.id");
            case DUE -> ListOrder.byDate("t.due", "t.id");
            case PRIORITY -> inOneState(filter, ListOrder.ranked("t.urgency", "t.id"));
            case QUEUE -> ListOrder.ranked("t.queue_position", "t.id");
        };
    }

    /** The index that has the list's rows, as nearly in order as may be. With none, a few ids lead to them. */
    static Optional<String> indexFor(TaskFilter filter, boolean commonWords) {
        if (TaskFilter.isGiven(filter.label(), commonWords ? null : filter.q(), filter.project(), filter.parentId())
                || namesSomeone(filter.holder())) {
            return Optional.empty();
        }
        if (namesSomeone(filter.assignee())) {
            return Optional.of("task_by_assignee");
        }
        if (TaskFilter.isGiven(filter.projectId(), filter.columnId())) {
            return Optional.of("task_by_project");
        }
        if ("TODAY".equals(filter.due()) || "WEEK".equals(filter.due())) {
            return Optional.of("task_by_due");
        }
        boolean oneState = filter.chosenState().isPresent();
        return Optional.of(
                switch (filter.chosenSort()) {
                    case DUE -> "task_by_due";
                    case PRIORITY -> oneState ? "task_by_urgency" : "task_by_rank";
                    case QUEUE -> "task_by_turn";
                    case NEWEST, OLDEST -> oneState || "OVERDUE".equals(filter.due()) ? "task_by_state" : "task_newest";
                });
    }

    private static boolean namesSomeone(@Nullable String person) {
        return TaskFilter.isGiven(person) && !"none".equals(person);
    }

    private static ListOrder inOneState(TaskFilter filter, ListOrder order) {
        return filter.chosenState().isPresent() ? order.within("t.state") : order;
    }
}
