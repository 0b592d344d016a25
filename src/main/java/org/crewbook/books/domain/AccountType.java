package org.crewbook.books.domain;

import org.crewbook.shared.Money;

/** The five kinds of account. */
public enum AccountType {
    ASSET,
    LIABILITY,
    EQUITY,
    INCOME,
    EXPENSE;

    /** A balance as reports show it: positive on this type's natural side. */
    public Money natural(Money debit) {
        return this == ASSET || this == EXPENSE ? debit : debit.negated();
    }

    public boolean isCategory() {
        return this == INCOME || this == EXPENSE;
    }
}
