package org.crewbook.ledger;

import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.StandingOverdraftService;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Picker;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.springframework.stereotype.Service;

/** Tells other modules what a person holds. */
@Service
public class Holdings {

    /** One of a person's accounts. */
    public record Holding(UUID accountId, String name, Money balance) {}

    private final AccountQueries accounts;
    private final StandingOverdraftService standing;

    Holdings(AccountQueries accounts, StandingOverdraftService standing) {
        this.accounts = accounts;
        this.standing = standing;
    }

    /** Their accounts that are not closed, as far as the reader may see them. */
    public List<Holding> of(Actor reader, PersonId owner) {
        return accounts.ownedBy(reader, owner).stream().map(Holdings::holding).toList();
    }

    public Holding get(Actor reader, UUID accountId) {
        return holding(accounts.get(reader, accountId));
    }

    /** Those of them that are in one unit, as a menu. */
    public List<Choice> menuOf(Actor reader, PersonId owner, Unit unit, Wording wording) {
        return of(reader, owner).stream()
                .filter(account -> account.balance().unit().equals(unit))
                .map(account -> new Choice(
                        account.accountId().toString(), account.name() + " · " + wording.money(account.balance())))
                .toList();
    }

    /** The accounts that the actor could pay from, as a menu. */
    public List<Choice> sourceMenu(Actor actor, Wording wording) {
        return new AccountLabels(wording).sourceMenu(accounts.sources(actor));
    }

    /** The same, as the picker of a field. */
    public Picker sourcePicker(Actor actor, String field, Form form, PageContext context) {
        return AccountLabels.sourcePicker(field, form, List.of(), accounts.sourceCandidates(actor, null), context);
    }

    /** What could be paid out of an account that a field of a request names. */
    public Money availableIn(Actor actor, String field, UUID accountId) {
        return accounts.require(actor, field, accountId).available();
    }

    /** Whether a newcomer can start below zero in some unit. */
    public boolean hasStandingOverdraft() {
        return !standing.all().isEmpty();
    }

    /** The organisation's active accounts, as far as the reader may see them. */
    public List<Holding> ofOrganisation(Actor reader) {
        return accounts.funds(reader).stream().map(Holdings::holding).toList();
    }

    private static Holding holding(AccountView account) {
        return new Holding(account.id(), account.name(), account.balance());
    }
}
