package org.crewbook.ledger.application;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.PersonalAccounts;
import org.crewbook.people.Contact;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.springframework.stereotype.Component;

/** Picks a person's account for a payment that names only the person: their fullest active one in that unit. */
@Component
public class OwnAccounts implements PersonalAccounts {

    private final AccountRepository accounts;
    private final PeopleDirectory people;
    private final Wordings wordings;
    private final StandingOverdraftService standing;

    OwnAccounts(
            AccountRepository accounts, PeopleDirectory people, Wordings wordings, StandingOverdraftService standing) {
        this.wordings = wordings;
        this.accounts = accounts;
        this.people = people;
        this.standing = standing;
    }

    public Optional<UUID> find(PersonId owner, Unit unit) {
        return accounts.idsOf(owner, unit.code()).stream().findFirst();
    }

    /** Where there is a standing overdraft, even a new account can pay. */
    public Optional<UUID> findToPayFrom(PersonId owner, Unit unit) {
        return find(owner, unit)
                .or(() -> standing.of(unit).isPositive() ? Optional.of(findOrOpen(owner, unit)) : Optional.empty());
    }

    /** A new account is named in its owner's language. Holding the person keeps two payments from opening one each. */
    public UUID findOrOpen(PersonId owner, Unit unit) {
        return find(owner, unit).orElseGet(() -> {
            people.hold("ownerId", owner);
            return find(owner, unit)
                    .orElseGet(() -> accounts.save(draft(owner, unit)).id());
        });
    }

    /** The account that they would get, not yet saved. */
    public Account draft(PersonId owner, Unit unit) {
        return standing.open(new AccountDetails(nameFor(owner), unit, owner));
    }

    @Override
    public Optional<UUID> forPaymentTo(PersonId owner, Unit unit) {
        return people.isPresent(owner) ? Optional.of(findOrOpen(owner, unit)) : Optional.empty();
    }

    private String nameFor(PersonId owner) {
        return wordings.in(people.contactOf(owner).map(Contact::language).orElse(Languages.DEFAULT))
                .text("account.personal");
    }
}
