package org.crewbook.ledger;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a treasurer says of a deposit or withdrawal for the books' sake. The ledger only hands it on.
 *
 * @param placeId the bank or cash account of the books
 * @param bankAccountId the bank account whose line it is
 * @param fact whether it has really happened, so that it must be recorded even if that overdraws the account
 */
public record Filing(
        @Nullable UUID placeId,
        @Nullable UUID categoryId,
        @Nullable UUID bankAccountId,
        boolean fact) {

    public static final Filing NONE = new Filing(null, null, null, false);
    public static final Filing FACT = new Filing(null, null, null, true);

    public static Filing chosen(@Nullable UUID placeId, @Nullable UUID categoryId) {
        return new Filing(placeId, categoryId, null, false);
    }

    public static Filing ofBankLine(UUID bankAccountId, @Nullable UUID categoryId) {
        return new Filing(null, categoryId, bankAccountId, true);
    }
}
