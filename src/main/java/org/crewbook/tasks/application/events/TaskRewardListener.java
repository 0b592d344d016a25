package org.crewbook.tasks.application.events;

import static java.util.Objects.requireNonNull;

import org.crewbook.ledger.Escrow;
import org.crewbook.tasks.domain.TaskEvent.RewardEarned;
import org.crewbook.tasks.domain.TaskEvent.RewardReleased;
import org.crewbook.tasks.domain.TaskRepository;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Tells the ledger's escrow what has become of a reward. */
@Component
class TaskRewardListener {

    private final Escrow escrow;
    private final TaskRepository tasks;

    TaskRewardListener(Escrow escrow, TaskRepository tasks) {
        this.escrow = escrow;
        this.tasks = tasks;
    }

    /** The clock neither completes nor deletes a task, so these events always have an actor. */
    @EventListener
    @Order(4)
    void on(TaskEvents events) {
        for (RewardEarned earned : events.ofType(RewardEarned.class)) {
            escrow.announceEarned(
                    requireNonNull(events.actor()), earned.rewardId(), earned.note(), "/tasks/" + earned.taskId());
        }
        for (RewardReleased released : events.ofType(RewardReleased.class)) {
            if (escrow.isHeld(released.rewardId())) {
                // If it is restored, it has no reward. One that was paid stays, so that it is never paid twice.
                tasks.findById(released.taskId()).orElseThrow().dropReward();
            }
            escrow.giveBackIfHeld(requireNonNull(events.actor()), released.rewardId(), released.note());
        }
    }
}
