package org.crewbook.ledger.application.report;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.ledger.domain.PostingPurpose;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * A line of a statement. It is known by the id of its posting.
 *
 * @param amount negative for money out; a transfer's fee is part of it
 * @param balance the running balance, after this line
 * @param counterpart the account on the other side of a transfer
 * @param reverses the line that this one undoes
 * @param bookedOn the day on which it happened; a line of an earlier release has none
 */
@Schema(name = "Entry")
public record EntryView(
        UUID id,
        PostingKind kind,
        Money amount,
        Money fee,
        Money balance,
        String note,
        @Nullable UUID transferId,
        @Nullable String reference,
        @Nullable AccountName counterpart,
        @Nullable UUID reverses,
        boolean reversed,
        PersonName actor,
        Instant createdAt,
        PostingPurpose purpose,
        @Nullable MoneySource source,
        @Nullable LocalDate bookedOn) {}
