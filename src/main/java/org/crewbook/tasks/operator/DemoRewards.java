package org.crewbook.tasks.operator;

import java.math.BigDecimal;
import java.util.OptionalLong;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.NewTask;
import org.crewbook.tasks.application.RewardService;
import org.crewbook.tasks.application.TaskCompletionService;
import org.crewbook.tasks.application.TaskPlacement;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Two invented rewards: one paid, and one waiting for whoever does the task. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(4)
class DemoRewards implements DemoData {

    private final TaskCompletionService tasks;
    private final RewardService rewards;
    private final Holdings holdings;

    DemoRewards(TaskCompletionService tasks, RewardService rewards, Holdings holdings) {
        this.tasks = tasks;
        this.rewards = rewards;
        this.holdings = holdings;
    }

    @Override
    public void write(DemoScenario scenario) {
        Actor treasurer = scenario.person("tomas");
        Holdings.Holding pool = holdings.ofOrganisation(treasurer).stream()
                .filter(account -> account.balance().unit().code().equals("PTS"))
                .findFirst()
                .orElseThrow();
        scenario.goBack(0, 200);
        long painted = offer(
                treasurer, "Paint the welding bay", scenario.person("lena").id(), 150, pool);
        scenario.goBack(0, 10);
        tasks.complete(scenario.person("lena"), painted, null);
        rewards.approve(treasurer, painted, OptionalLong.empty());
        offer(treasurer, "Clear out the loft", null, 200, pool);
    }

    private long offer(Actor treasurer, String title, @Nullable PersonId assignee, int points, Holdings.Holding pool) {
        RewardService.Offer offer = new RewardService.Offer(
                new Money(BigDecimal.valueOf(points), pool.balance().unit()), pool.accountId());
        return rewards.createTask(
                        treasurer,
                        new NewTask(TaskDetails.typed(title, ""), TaskPlacement.UNCHANGED, assignee, WhenFull.REFUSE),
                        offer)
                .id();
    }
}
