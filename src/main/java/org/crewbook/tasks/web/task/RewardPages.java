package org.crewbook.tasks.web.task;

import java.util.OptionalLong;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.tasks.application.Rewards;
import org.crewbook.tasks.application.find.TaskQueries;
import org.crewbook.tasks.application.find.TaskView;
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
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(Actor actor, @PathVariable long id, RewardForm form, Visit visit) {
        return summary(actor, id, form, visit);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(Actor actor, @PathVariable long id, RewardForm form, Visit visit) {

        Money available = availableFor(actor, form);
        Money amount =
                visit.amounts().read("amount", form.amount(), available.unit()).requirePositive("amount");
        rewards.preview(actor, new Rewards.Offer(amount, Fields.uuid("fromAccountId", form.fromAccountId())));
        return form(actor, id, form, visit)
                .addObject("exact", amount)
                .addObject("availableAfter", available.minus(amount));
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect offer(Actor actor, @PathVariable long id, @RequestParam @Nullable String exactAmount, RewardForm form) {

        Money amount =
                Money.parse("amount", exactAmount, availableFor(actor, form).unit());
        rewards.offer(actor, id, new Rewards.Offer(amount, Fields.uuid("fromAccountId", form.fromAccountId())));
        return Redirect.to("/tasks/" + id).withNotice("reward.offered", amount);
    }

    @PostMapping(params = "do=approve")
    @Idempotent
    @OnRefusal(redirect = "/tasks/{id}")
    Redirect approve(Actor actor, @PathVariable long id, @RequestParam @Nullable String version) {

        TaskView task = rewards.approve(actor, id, OptionalLong.of(Fields.number("version", version)));
        return Redirect.to("/tasks/" + id)
                .withNotice("history.REWARD_PAID", task.holder().orElseThrow().label());
    }

    @PostMapping(params = "do=withdraw")
    @Idempotent
    @OnRefusal(redirect = "/tasks/{id}")
    Redirect withdraw(Actor actor, @PathVariable long id) {

        rewards.withdraw(actor, id);
        return Redirect.to("/tasks/" + id).withNotice("history.REWARD_WITHDRAWN");
    }

    private Money availableFor(Actor actor, RewardForm form) {
        return holdings.availableIn(actor, "fromAccountId", Fields.uuid("fromAccountId", form.fromAccountId()));
    }
}
