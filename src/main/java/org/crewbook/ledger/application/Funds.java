package org.crewbook.ledger.application;

import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Offers the account that dues go into. An organisation that has none yet gets one with its first charge. */
@Service
public class Funds {

    /** What a form sends for the fund that is still to be opened. */
    public static final String NEW = "new";

    private final AccountQueries queries;
    private final AccountService accounts;
    private final SettingsService settings;

    Funds(AccountQueries queries, AccountService accounts, SettingsService settings) {
        this.queries = queries;
        this.accounts = accounts;
        this.settings = settings;
    }

    /** What a treasurer's form starts with: the only fund in the usual currency, or the one to be opened. With several it is empty. */
    public String suggestion(Actor actor) {
        List<AccountView> usual = inUsualCurrency(actor);
        if (!actor.managesMoney() || usual.size() > 1) {
            return "";
        }
        return usual.isEmpty() ? NEW : usual.get(0).id().toString();
    }

    /** The account that a form's {@code toId} names. The one that is still to be opened has no id yet. */
    public AccountName payee(@Nullable String typed, Wording wording) {
        return NEW.equals(typed)
                ? new AccountName(
                        new UUID(0, 0),
                        wording.text("account.general"),
                        settings.current().currency().code(),
                        null)
                : queries.payee("toId", Fields.uuid("toId", typed));
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public UUID findOrOpen(Actor actor, @Nullable String typed, Wording wording) {
        AccountName payee = payee(typed, wording);
        if (!NEW.equals(typed)) {
            return payee.id();
        }
        // Two first charges must not open one each.
        Unit usual = settings.lock().currency();
        return inUsualCurrency(actor).stream()
                .filter(fund -> fund.name().equals(payee.name()))
                .findFirst()
                .orElseGet(() -> accounts.open(actor, new AccountDetails(payee.name(), usual, null)))
                .id();
    }

    private List<AccountView> inUsualCurrency(Actor actor) {
        Unit usual = settings.current().currency();
        return queries.funds(actor).stream()
                .filter(fund -> fund.balance().unit().equals(usual))
                .toList();
    }
}
