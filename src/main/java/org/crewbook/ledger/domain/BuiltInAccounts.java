package org.crewbook.ledger.domain;

import org.crewbook.shared.Unit;

/** The ledger's own accounts. */
public interface BuiltInAccounts {

    /** The one of that kind for a unit, made when it is first needed. */
    Account lockBuiltIn(AccountKind kind, Unit unit);
}
