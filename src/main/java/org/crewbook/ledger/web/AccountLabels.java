package org.crewbook.ledger.web;

import java.util.List;
import java.util.stream.Stream;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/** Names accounts so that two called "Savings" can be told apart. Templates know it as {@code labels}. */
record AccountLabels(Wording wording) {

    public String owner(@Nullable PersonName owner) {
        return owner == null ? wording.text("account.organisation") : owner.name();
    }

    public String of(AccountName account) {
        return owner(account.owner()) + " · " + account.name();
    }

    List<Choice> sourceMenu(List<AccountView> accounts) {
        return menu(accounts.stream().map(account -> choice(account.named(), wording.money(account.available()))));
    }

    List<Choice> payeeMenu(List<AccountName> accounts) {
        return menu(accounts.stream().map(account -> choice(account, account.currency())));
    }

    private Choice choice(AccountName account, String detail) {
        return new Choice(account.id().toString(), of(account) + " · " + detail);
    }

    private List<Choice> menu(Stream<Choice> choices) {
        return Choice.menu(wording.text("account.choose"), choices, wording.language());
    }
}
