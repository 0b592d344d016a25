package org.crewbook.ledger.web;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.application.dues.PlanView;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Picker;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.ModelAndView;

/** Names accounts so that two called "Savings" can be told apart. Templates know it as {@code labels}. */
public record AccountLabels(Wording wording) {

    /** A page that has the labels. */
    public static ModelAndView page(String template, PageContext context) {
        return new ModelAndView(template, "labels", new AccountLabels(context.wording()));
    }

    /** The fixed entries come after the empty one. */
    public static Picker sourcePicker(
            String field, Form form, List<Choice> fixed, Candidates<AccountView> accounts, PageContext context) {
        AccountLabels labels = new AccountLabels(context.wording());
        return context.picker(field, form.value(field), labels.afterNone(fixed), accounts, labels::sourceChoice);
    }

    public static Picker payeePicker(
            Form form, List<Choice> fixed, Candidates<AccountView> accounts, PageContext context) {
        AccountLabels labels = new AccountLabels(context.wording());
        return context.picker(
                "toId",
                form.value("toId"),
                labels.afterNone(fixed),
                accounts,
                account -> labels.payeeChoice(account.named()));
    }

    /** Who pays a plan. */
    public String payer(PlanView plan) {
        return plan.from() == null
                ? requireNonNullElse(plan.groupName(), wording.text("audience.everyone"))
                : of(plan.from());
    }

    /** Nobody is expected to hold a balance, so its lack is news only where a charge had no date, and was to be taken at once. */
    public boolean saysWhy(ChargeView charge) {
        String code = charge.failure();
        boolean usual = "CHARGE.NO_ACCOUNT".equals(code)
                || (charge.dueOn() != null && "TRANSFER.INSUFFICIENT_FUNDS".equals(code));
        return code != null && charge.isOwed() && !usual;
    }

    /** Why a charge could not be paid, in a few words. */
    public String failure(String code) {
        return wording.text(
                switch (code) {
                    case "TRANSFER.INSUFFICIENT_FUNDS" -> "charge.failure.funds";
                    case "TRANSFER.LIMIT_EXCEEDED" -> "charge.failure.limit";

                    default -> "charge.failure.account";
                });
    }

    public String owner(@Nullable PersonName owner) {
        return owner == null ? wording.text("account.organisation") : owner.label();
    }

    public String of(AccountName account) {
        return owner(account.owner()) + " · " + account.name();
    }

    public List<Choice> sourceMenu(List<AccountView> accounts) {
        return Choice.menu(
                wording.text("account.choose"), accounts.stream().map(this::sourceChoice), wording.language());
    }

    public Choice payeeChoice(AccountName account) {
        return choice(account, account.currency());
    }

    private Choice sourceChoice(AccountView account) {
        return choice(account.named(), wording.money(account.available()));
    }

    private Choice choice(AccountName account, String detail) {
        return new Choice(account.id().toString(), of(account) + " · " + detail);
    }

    private List<Choice> afterNone(List<Choice> fixed) {
        return Stream.concat(Stream.of(new Choice("", wording.text("account.choose"))), fixed.stream())
                .toList();
    }
}
