package org.crewbook.ledger.web;

import java.util.List;
import java.util.stream.Stream;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.ModelAndView;

/** Names accounts so that two called "Savings" can be told apart. Templates know it as {@code labels}. */
public record AccountLabels(Wording wording) {

    /** A page that has the labels. */
    public static ModelAndView page(String template, PageContext context) {
        return new ModelAndView(template, "labels", new AccountLabels(context.wording()));
    }

    /** Who pays a plan. */
    public String payer(@Nullable AccountName from) {
        return from == null ? wording.text("plan.everyone") : of(from);
    }

    /** Why a charge could not be paid, in a few words. */
    public String failure(String code) {
        return wording.text(
                switch (code) {
                    case "TRANSFER.INSUFFICIENT_FUNDS" -> "charge.failure.funds";
                    case "TRANSFER.LIMIT_EXCEEDED" -> "charge.failure.limit";
                    case "CHARGE.NO_ACCOUNT" -> "charge.failure.noAccount";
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
        return menu(accounts.stream().map(account -> choice(account.named(), wording.money(account.available()))));
    }

    public List<Choice> payeeMenu(List<AccountName> accounts) {
        return menu(accounts.stream().map(account -> choice(account, account.currency())));
    }

    private Choice choice(AccountName account, String detail) {
        return new Choice(account.id().toString(), of(account) + " · " + detail);
    }

    private List<Choice> menu(Stream<Choice> choices) {
        return Choice.menu(wording.text("account.choose"), choices, wording.language());
    }
}
