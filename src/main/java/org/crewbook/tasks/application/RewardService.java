package org.crewbook.tasks.application;

import java.util.OptionalLong;
import java.util.UUID;
import org.crewbook.ledger.Escrow;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskEvent.RewardOffered;
import org.crewbook.tasks.domain.TaskEvent.RewardPaid;
import org.crewbook.tasks.domain.TaskEvent.RewardWithdrawn;
import org.crewbook.tasks.domain.TaskScope;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Money on a task. The task says when it is earned and by whom; the ledger's escrow holds it and says who may pay. */
@Service
@Transactional
public class RewardService {

    /** A reward, and the account that it comes from. */
    public record Offer(Money amount, UUID fromAccountId) {}

    private final TaskLocks locks;
    private final TaskEventPublisher events;
    private final Escrow escrow;
    private final Notifier notifier;
    private final TaskService tasks;
    private final TaskQueries queries;
    private final TaskAccessPolicy policy;

    RewardService(
            TaskLocks locks,
            TaskEventPublisher events,
            Escrow escrow,
            Notifier notifier,
            TaskQueries queries,
            TaskService tasks,
            TaskAccessPolicy policy) {
        this.tasks = tasks;
        this.queries = queries;
        this.notifier = notifier;
        this.locks = locks;
        this.events = events;
        this.escrow = escrow;
        this.policy = policy;
    }

    /** If the reward is refused, there is no task either. */
    public TaskView createTask(Actor actor, NewTask wanted, Offer offer) {
        TaskView task = tasks.create(actor, wanted);
        return offer(actor, task.id(), offer);
    }

    /** Refuses whatever the escrow would, and moves nothing. */
    @Transactional(readOnly = true)
    public void preview(Actor actor, Offer offer) {
        escrow.check(actor, offer.fromAccountId(), offer.amount());
    }

    public TaskView offer(Actor actor, long id, Offer offer) {
        Task task = locks.lock(actor, id);
        task.offerReward(() -> escrow.hold(actor, offer.fromAccountId(), offer.amount(), policy.rewardNoteOf(task)));
        events.publish(actor, new RewardOffered(id, offer.amount()));
        return queries.get(TaskScope.of(actor), id);
    }

    /** With the version that the approver saw, it cannot go to someone who was put on the task since. */
    public TaskView approve(Actor actor, long id, OptionalLong versionRead) {
        Task task = locks.lock(actor, id);
        versionRead.ifPresent(version -> Refusal.ifStale(version, task.version()));
        UUID reward = task.requireReward();
        PersonId earner = task.earner();
        escrow.pay(actor, reward, earner, policy.rewardNoteOf(task));
        events.publish(actor, new RewardPaid(id, earner));
        return queries.get(TaskScope.of(actor), id);
    }

    public TaskView withdraw(Actor actor, long id) {
        Task task = locks.lock(actor, id);
        Escrow.Held reward = escrow.heldAs(task.requireReward());
        escrow.withdraw(actor, task.requireReward(), policy.rewardNoteOf(task));
        task.holder()
                .filter(holder -> !holder.equals(reward.funder()))
                .ifPresent(holder -> notifier.tellOther(
                        actor,
                        holder,
                        NotificationKind.REWARD_WITHDRAWN,
                        policy.rewardNoteOf(task),
                        "/tasks/" + id,
                        reward.amount()));
        task.dropReward();
        events.publish(actor, new RewardWithdrawn(id));
        return queries.get(TaskScope.of(actor), id);
    }
}
