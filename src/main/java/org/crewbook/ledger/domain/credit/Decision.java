package org.crewbook.ledger.domain.credit;

/** The answer to a request for an overdraft. */
public enum Decision {
    APPROVED,
    DECLINED,
    /** A treasurer has to decide. */
    REFER
}
