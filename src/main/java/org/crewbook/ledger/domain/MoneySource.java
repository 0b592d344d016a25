package org.crewbook.ledger.domain;

import org.crewbook.ledger.MoneyPosted;
import org.jspecify.annotations.Nullable;

/** The way by which money came in from outside, or went out. */
public enum MoneySource {
    CASH,
    BANK,
    CARD;

    public static MoneyPosted.Via via(@Nullable MoneySource source) {
        return source == null ? MoneyPosted.Via.BANK : MoneyPosted.Via.valueOf(source.name());
    }
}
