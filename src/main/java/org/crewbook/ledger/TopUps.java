package org.crewbook.ledger;

import org.crewbook.shared.Unit;

/** Says whether another module lets members put money into their own accounts, at {@code /accounts/{id}/top-up}. */
public interface TopUps {
    boolean areOfferedIn(Unit unit);
}
