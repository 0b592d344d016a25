package org.crewbook.tasks.application;

import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.ledger.Escrow;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.tasks.application.find.TaskView;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Money on a task. The task says when it is earned and by whom; the ledger's escrow holds it and says who may pay. */
@Service
@Transactional
public class Rewards {

    /** A reward, and the account that it comes from. */
    public record Offer(Money amount, UUID fromAccountId) {}

    private final TaskDesk desk;
    private final Escrow escrow;
    private final Notifier notifier;

    Rewards(TaskDesk desk, Escrow escrow, Notifier notifier) {
        this.notifier = notifier;
        this.desk = desk;
        this.escrow = escrow;
    }

    /** If the reward is refused, there is no task either. */
    public TaskView createWith(Actor actor, Offer offer, Supplier<TaskView> creation) {
        return offer(actor, creation.get().id(), offer);
    }

    /** Refuses whatever the escrow would, and moves nothing. */
    @Transactional(readOnly = true)
    public void preview(Actor actor, Offer offer) {
        escrow.check(actor, offer.fromAccountId(), offer.amount());
    }

    public TaskView offer(Actor actor, long id, Offer offer) {
        Task task = desk.checkOut(id);
        task.offerReward(() -> escrow.hold(actor, offer.fromAccountId(), offer.amount(), noteOf(task)));
        return desk.conclude(
                actor,
                task,
                List.of(TaskEvent.of(
                        task, TaskEvent.Kind.REWARD_OFFERED, offer.amount().toString())));
    }

    /** With the version that the approver saw, it cannot go to someone who was put on the task since. */
    public TaskView approve(Actor actor, long id, OptionalLong versionRead) {
        Task task = desk.checkOut(id);
        versionRead.ifPresent(version -> Refusal.ifStale(version, task.version()));
        UUID reward = task.requireReward();
        PersonId earner = task.earner();
        escrow.pay(actor, reward, earner, noteOf(task));
        return desk.conclude(actor, task, List.of(new TaskEvent(task, TaskEvent.Kind.REWARD_PAID, earner, "")));
    }

    public TaskView withdraw(Actor actor, long id) {
        Task task = desk.checkOut(id);
        Escrow.Held reward = escrow.heldAs(task.requireReward());
        escrow.withdraw(actor, task.requireReward(), noteOf(task));
        task.holder()
                .filter(holder -> !holder.equals(reward.funder()))
                .ifPresent(holder -> notifier.tellOther(
                        actor,
                        holder,
                        NotificationKind.REWARD_WITHDRAWN,
                        noteOf(task),
                        "/tasks/" + id,
                        reward.amount()));
        task.dropReward();
        return desk.conclude(actor, task, List.of(TaskEvent.of(task, TaskEvent.Kind.REWARD_WITHDRAWN, "")));
    }

    static String noteOf(Task task) {
        return TextRule.line("note", 0, 100).shorten("#" + task.id() + " " + task.title());
    }
}
