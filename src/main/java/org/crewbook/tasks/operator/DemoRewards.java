package org.crewbook.tasks.operator;

import java.math.BigDecimal;
import java.util.OptionalLong;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.operator.DemoChapter;
import org.crewbook.platform.operator.DemoStory;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.Rewards;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Two invented rewards: one paid, and one waiting for whoever does the task. */
@Component
@Profile(DemoStory.PROFILE)
@Order(4)
class DemoRewards implements DemoChapter {

    private final TaskService tasks;
    private final Rewards rewards;
    private final Holdings holdings;

    DemoRewards(TaskService tasks, Rewards rewards, Holdings holdings) {
        this.tasks = tasks;
        this.rewards = rewards;
        this.holdings = holdings;
    }

    @Override
    public void write(DemoStory story) {
        Actor treasurer = story.person("tomas");
        Holdings.Holding pool = holdings.ofOrganisation(treasurer).stream()
                .filter(account -> account.balance().unit().code().equals("PTS"))
                .findFirst()
                .orElseThrow();
        story.goBack(0, 200);
        long painted =
                offer(treasurer, "Paint the welding bay", story.person("lena").id(), 150, pool);
        story.goBack(0, 10);
        tasks.complete(story.person("lena"), painted, null);
        rewards.approve(treasurer, painted, OptionalLong.empty());
        offer(treasurer, "Clear out the loft", null, 200, pool);
    }

    private long offer(Actor treasurer, String title, @Nullable PersonId assignee, int points, Holdings.Holding pool) {
        Rewards.Offer offer = new Rewards.Offer(
                new Money(BigDecimal.valueOf(points), pool.balance().unit()), pool.accountId());
        return rewards.createWith(
                        treasurer,
                        offer,
                        () -> tasks.create(treasurer, TaskDetails.typed(title, ""), assignee, WhenFull.REFUSE))
                .id();
    }
}
