package org.crewbook.ledger;

import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.springframework.stereotype.Service;

/** Tells other modules what a person holds. */
@Service
public class Holdings {

    /** One of a person's accounts. */
    public record Holding(UUID accountId, String name, Money balance) {}

    private final AccountQueries accounts;

    Holdings(AccountQueries accounts) {
        this.accounts = accounts;
    }

    /** Their accounts that are not closed, as far as the reader may see them. */
    public List<Holding> of(Actor reader, PersonId owner) {
        return accounts.ownedBy(reader, owner).stream()
                .map(account -> new Holding(account.id(), account.name(), account.balance()))
                .toList();
    }
}
