package org.crewbook.ledger.application.bank;

import org.crewbook.ledger.domain.bank.BankAccount;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.Repeats;

/** A line of a file, the bank account that it is of, and whether it is here already. */
public record StatementLine(BankLine line, BankAccount account, Repeats.Verdict verdict) {

    public boolean isKnown() {
        return verdict == Repeats.Verdict.KNOWN;
    }

    public boolean isLikelyRepeat() {
        return verdict == Repeats.Verdict.LIKELY_REPEAT;
    }
}
