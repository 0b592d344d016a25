package org.crewbook.ledger.domain.policy;

import org.crewbook.shared.Unit;

/** Where the rules of each unit are kept. */
public interface RuleBook {

    TransferRules rulesOf(Unit unit);
}
