package org.crewbook.ledger.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;
import org.crewbook.ledger.domain.AccountStatus;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * An account as its owner or a treasurer sees it.
 *
 * @param owner none for the organisation's own
 */
@Schema(name = "Account")
public record AccountView(
        UUID id,
        String name,
        String currency,
        @Nullable PersonName owner,
        AccountStatus status,
        Money balance,
        Money available,
        Money held,
        Money creditLimit) {

    public AccountName named() {
        return new AccountName(id, name, currency, owner);
    }
}
