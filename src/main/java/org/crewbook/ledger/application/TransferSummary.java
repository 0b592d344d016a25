package org.crewbook.ledger.application;

import org.crewbook.shared.Money;

/** What a transfer would do, shown before it is made. */
public record TransferSummary(AccountName from, AccountName to, Money amount, Money balanceAfter, String note) {}
