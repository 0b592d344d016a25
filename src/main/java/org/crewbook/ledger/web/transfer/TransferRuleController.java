package org.crewbook.ledger.web.transfer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.ledger.application.transfer.RuleService;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Fact;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The limits, review amount and fee of each unit; and the organisation's own units. */
@Controller
@RequiresRole(Role.TREASURER)
class TransferRuleController {

    record UnitForm(
            @Nullable String code,
            @Nullable String name,
            @Nullable String decimals) {}

    record RulesRow(String code, List<Fact> rules) {}

    private final RuleService rules;
    private final UnitService units;

    TransferRuleController(RuleService rules, UnitService units) {
        this.rules = rules;
        this.units = units;
    }

    @GetMapping("/transfer-rules")
    ModelAndView list(PageContext context) {
        return new ModelAndView(
                "ledger/rules",
                "units",
                rules.unitsInUse().stream()
                        .map(code -> new RulesRow(code, factsOf(rules.rulesOf(unit(code)), context.wording())))
                        .toList());
    }

    @GetMapping("/transfer-rules/{code}")
    ModelAndView edit(@PathVariable String code, PageContext context) {
        return new ModelAndView("ledger/edit-rules", "form", context.editForm(saved(unit(code), context)));
    }

    @PostMapping("/transfer-rules/{code}")
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect save(Actor actor, @PathVariable String code, TransferRules.Texts form, PageContext context) {
        Unit unit = unit(code);
        TransferRules.Texts merged = context.merge(TransferRules.Texts.class, form, () -> saved(unit, context));
        rules.change(actor, TransferRules.typed(unit, merged, context.amounts()));
        return Redirect.to("/transfer-rules").withNotice("settings.saved");
    }

    @GetMapping("/units")
    ModelAndView units(UnitForm form, PageContext context) {
        return new ModelAndView("ledger/units")
                .addObject("units", units.own())
                .addObject("form", context.form(form, UnitService.NAME).orElse("decimals", "0"));
    }

    @PostMapping("/units")
    @Idempotent
    @OnRefusal(show = "units")
    Redirect addUnit(Actor actor, UnitForm form) {

        long decimals = Fields.number("decimals", form.decimals());
        String name = units.add(actor, form.code(), form.name(), decimals).name();
        return Redirect.to("/units").withNotice("unit.added", name);
    }

    private Unit unit(String code) {
        return units.require("currency", code);
    }

    private TransferRules.Texts saved(Unit unit, PageContext context) {
        return rules.rulesOf(unit).written(context::editable);
    }

    private static List<Fact> factsOf(TransferRules rules, Wording wording) {
        return Stream.of(
                        rules.singleLimit().map(amount -> new Fact("field.singleLimit", wording.money(amount))),
                        rules.dailyLimit().map(amount -> new Fact("field.dailyLimit", wording.money(amount))),
                        rules.monthlyLimit().map(amount -> new Fact("field.monthlyLimit", wording.money(amount))),
                        rules.reviewAbove().map(amount -> new Fact("field.reviewAbove", wording.money(amount))),
                        rules.feeFixed().map(amount -> new Fact("field.feeFixed", wording.money(amount))),
                        rules.feePercent().map(percent -> new Fact("field.feePercent", wording.exact(percent))))
                .flatMap(Optional::stream)
                .toList();
    }
}
