package org.crewbook.ledger.application.transfer;

import org.crewbook.ledger.application.AccountName;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/** What a transfer would do, shown before it is made. */
public record TransferSummary(
        AccountName from,
        AccountName to,
        Money amount,
        Money fee,
        @Nullable String rate,
        Money credited,
        Money balanceAfter,
        boolean needsReview,
        String note) {}
