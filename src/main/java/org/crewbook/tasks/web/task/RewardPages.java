package org.crewbook.tasks.web.task;

import java.util.OptionalLong;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.tasks.application.Rewards;
import org.crewbook.tasks.application.find.TaskQueries;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Putting a reward on a task (a form, then a summary), paying it and withdrawing it. */
@Controller
@RequestMapping("/tasks/{id}/reward")
class RewardPages {

    record RewardForm(
            @Nullable String fromAccountId, @Nullable String amount) {}

    private final Rewards rewards;
    private final TaskQueries tasks;
    private final Holdings holdings;

    RewardPages(Rewards rewards, TaskQueries tasks, Holdings holdings) {
        this.rewards = rewards;
        this.tasks = tasks;
        this.holdings = holdings;
    }

    @PostMapping(params = "do=change")
    ModelAndView change(Actor actor, @PathVariable long id, RewardForm form, Visit visit) {
        return form(actor, id, form, visit);
    }

    @GetMapping
    ModelAndView form(Actor actor, @PathVariable long id, RewardForm form, Visit visit) {
        return new ModelAndView("tasks/reward")
                .addObject("task", tasks.get(id))
                .addObject("form", visit.form(form))
                .addObject("sources", holdings.sourceMenu(actor, visit.wording()));
    }

    @PostMapping
    ModelAndView review(Actor actor, @PathVariable long id, RewardForm form, Visit visit) {
        return summary(actor, id, form, visit);
    }

    @GetMapping(params = Visit.REVIEW)
    ModelAndView summary(Actor actor, @PathVariable long id, RewardForm form, Visit visit) {
        return visit.review(
                form,
                () -> {
                    Money available = availableFor(actor, form);
                    Money amount = visit.amounts()
                            .read("amount", form.amount(), available.unit())
                            .requirePositive("amount");
                    rewards.preview(
                            actor, new Rewards.Offer(amount, Fields.uuid("fromAccountId", form.fromAccountId())));
                    return form(actor, id, form, visit)
                            .addObject("exact", amount)
                            .addObject("availableAfter", available.minus(amount));
                },
                () -> form(actor, id, form, visit));
    }

    @PostMapping(params = "do=confirm")
    ModelAndView offer(
            Actor actor,
            @PathVariable long id,
            @RequestParam @Nullable String exactAmount,
            RewardForm form,
            Visit visit) {
        return visit.submit(
                () -> {
                    Money amount = Money.parse(
                            "amount", exactAmount, availableFor(actor, form).unit());
                    rewards.offer(
                            actor, id, new Rewards.Offer(amount, Fields.uuid("fromAccountId", form.fromAccountId())));
                    return visit.done("/tasks/" + id, "reward.offered", amount);
                },
                () -> form(actor, id, form, visit));
    }

    @PostMapping(params = "do=approve")
    ModelAndView approve(Actor actor, @PathVariable long id, @RequestParam @Nullable String version, Visit visit) {
        return visit.press(
                () -> visit.done(
                        "/tasks/" + id,
                        "history.REWARD_PAID",
                        rewards.approve(actor, id, OptionalLong.of(Fields.number("version", version)))
                                .holder()
                                .orElseThrow()
                                .label()),
                "/tasks/" + id);
    }

    @PostMapping(params = "do=withdraw")
    ModelAndView withdraw(Actor actor, @PathVariable long id, Visit visit) {
        return visit.press(
                () -> visit.done("/tasks/" + rewards.withdraw(actor, id).id(), "history.REWARD_WITHDRAWN"),
                "/tasks/" + id);
    }

    private Money availableFor(Actor actor, RewardForm form) {
        return holdings.availableIn(actor, "fromAccountId", Fields.uuid("fromAccountId", form.fromAccountId()));
    }
}
