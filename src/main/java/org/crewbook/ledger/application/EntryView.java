package org.crewbook.ledger.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * A line of a statement.
 *
 * @param amount negative for money out
 * @param balance the running balance, after this line
 * @param counterpart the account on the other side of a transfer
 */
@Schema(name = "Entry")
public record EntryView(
        UUID id,
        PostingKind kind,
        Money amount,
        Money balance,
        String note,
        @Nullable UUID transferId,
        @Nullable String reference,
        @Nullable AccountName counterpart,
        PersonName actor,
        Instant createdAt) {}
