package org.crewbook.tasks.domain;

import java.util.Optional;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Every member may work on every task, but for two kinds, where that would lose someone's money or hide it from a treasurer.
 *
 * @param review whether the task stands for a decision of the treasurers
 * @param unpaidReward whether it is finished, and its reward is still in escrow
 * @param funder none for the organisation's money
 */
public record Safeguard(
        boolean review,
        boolean unpaidReward,
        @Nullable PersonId doer,
        @Nullable PersonId funder) {

    /** What someone wants to do to a task. */
    public enum Intent {
        COMPLETE,
        /** Reopening it, or changing who has it. */
        MOVE,
        DELETE
    }

    public boolean allows(Actor actor, Intent intent) {
        return objection(actor, intent).isEmpty();
    }

    public void require(Actor actor, Intent intent) {
        objection(actor, intent).ifPresent(reason -> {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, reason);
        });
    }

    private Optional<Violation> objection(Actor actor, Intent intent) {
        if (actor.managesMoney()) {
            return Optional.empty();
        }
        if (review && intent != Intent.MOVE) {
            return Optional.of(Violation.of("TASK.FOR_TREASURERS"));
        }
        if (unpaidReward && intent != Intent.COMPLETE && !actor.is(doer) && !actor.is(funder)) {
            return Optional.of(Violation.of("TASK.REWARD_UNPAID"));
        }
        return Optional.empty();
    }
}
