package org.crewbook.ledger.application.bank;

import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** Opens the file of a bank statement, in whichever format the bank wrote it. */
public interface StatementParser {

    /** Among the warnings, this says that some lines were checked against balances in the file, and agree with them. */
    Violation PROVEN = Violation.of("BANK.BALANCES_AGREE");

    Violation SIGNS_IN_DOUBT = Violation.of("BANK.SIGNS_IN_DOUBT").at("signs");

    /** A file that has been opened. */
    interface Statement {

        /** Nothing, for a format that has no columns to choose. */
        Optional<Table> table();

        List<BankLine> lines(StatementLayout layout, Unit unit, List<Violation> warnings);
    }

    /** The columns of a statement that is a sheet. */
    interface Table {

        List<String> headers();

        /** Its first movement, to tell columns by. */
        List<String> sample();

        StatementLayout likelyLayout();
    }

    Statement open(byte[] file, @Nullable String encoding);
}
