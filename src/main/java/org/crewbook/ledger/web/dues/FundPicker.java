package org.crewbook.ledger.web.dues;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.Funds;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Picker;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The field {@code toId} of the forms that charge people. */
@Component
class FundPicker {

    private final Funds funds;
    private final AccountQueries accounts;
    private final UnitService units;

    FundPicker(Funds funds, AccountQueries accounts, UnitService units) {
        this.funds = funds;
        this.accounts = accounts;
        this.units = units;
    }

    /** A plan can pay any account. It also fills the field in, where there is only one fund to choose. */
    Picker amongAll(Actor actor, Form form, PageContext context) {
        return AccountLabels.payeePicker(
                form, toOpen(actor, form, context.wording()), accounts.payeeCandidates(), context);
    }

    List<Choice> amongFunds(Actor actor, Form form, Wording wording) {
        AccountLabels labels = new AccountLabels(wording);
        Stream<Choice> open = accounts.funds(actor).stream().map(fund -> labels.payeeChoice(fund.named()));
        return Choice.menu(
                wording.text("account.choose"),
                Stream.concat(toOpen(actor, form, wording).stream(), open),
                wording.language());
    }

    AccountName payee(@Nullable String typed, Wording wording) {
        return funds.payee(typed, wording);
    }

    Unit unitOf(@Nullable String typed, Wording wording) {
        return units.require("toId", payee(typed, wording).currency());
    }

    UUID findOrOpen(Actor actor, @Nullable String typed, Wording wording) {
        return funds.findOrOpen(actor, typed, wording);
    }

    private List<Choice> toOpen(Actor actor, Form form, Wording wording) {
        String suggestion = funds.suggestion(actor);
        form.orElse("toId", suggestion);
        AccountName fund = funds.payee(Funds.NEW, wording);
        return suggestion.equals(Funds.NEW)
                ? List.of(new Choice(Funds.NEW, wording.text("account.toOpen", fund.name(), fund.currency())))
                : List.of();
    }
}
