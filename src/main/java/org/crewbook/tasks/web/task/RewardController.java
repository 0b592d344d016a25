package org.crewbook.tasks.web.task;

import java.util.OptionalLong;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.tasks.application.RewardService;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskScope;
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
class RewardController {

    record RewardForm(
            @Nullable String fromAccountId, @Nullable String amount) {}

    private final RewardService rewards;
    private final TaskQueries tasks;
    private final Holdings holdings;

    RewardController(RewardService rewards, TaskQueries tasks, Holdings holdings) {
        this.rewards = rewards;
        this.tasks = tasks;
        this.holdings = holdings;
    }

    @PostMapping(params = "do=change")
    ModelAndView change(Actor actor, @PathVariable long id, RewardForm form, PageContext context) {
        return form(actor, id, form, context);
    }

    @GetMapping
    ModelAndView form(Actor actor, @PathVariable long id, RewardForm form, PageContext context) {
        Form shown = context.form(form);
        return new ModelAndView("tasks/reward")
                .addObject("task", tasks.get(TaskScope.of(actor), id))
                .addObject("form", shown)
                .addObject("sources", holdings.sourcePicker(actor, "fromAccountId", shown, context));
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(Actor actor, @PathVariable long id, RewardForm form, PageContext context) {
        return summary(actor, id, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(Actor actor, @PathVariable long id, RewardForm form, PageContext context) {

        Money available = availableFor(actor, form);
        Money amount = context.amounts()
                .read("amount", form.amount(), available.unit())
                .requirePositive("amount");
        rewards.preview(actor, new RewardService.Offer(amount, Fields.uuid("fromAccountId", form.fromAccountId())));
        return form(actor, id, form, context)
                .addObject("exact", amount)
                .addObject("availableAfter", available.minus(amount));
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect offer(Actor actor, @PathVariable long id, @RequestParam @Nullable String exactAmount, RewardForm form) {

        Money amount =
                Money.parse("amount", exactAmount, availableFor(actor, form).unit());
        rewards.offer(actor, id, new RewardService.Offer(amount, Fields.uuid("fromAccountId", form.fromAccountId())));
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
