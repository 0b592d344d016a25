package org.crewbook.ledger.application;

import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/** A deposit or withdrawal that a treasurer wants recorded. */
public record CashOrder(
        CashMovement movement, Money amount, @Nullable String note) {}
