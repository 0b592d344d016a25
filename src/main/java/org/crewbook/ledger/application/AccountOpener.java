package org.crewbook.ledger.application;

import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.AccountDetails;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.shared.PersonId;
import org.springframework.stereotype.Component;

/** Makes a new account, for an owner who cannot be removed meanwhile, with the overdraft that everyone has. */
@Component
class AccountOpener {

    private final PeopleDirectory people;
    private final StandingOverdraftService standing;

    AccountOpener(PeopleDirectory people, StandingOverdraftService standing) {
        this.people = people;
        this.standing = standing;
    }

    Account open(AccountDetails details) {
        PersonId owner = details.owner();
        if (owner != null) {
            people.hold("ownerId", owner);
        }
        return standing.open(details);
    }
}
