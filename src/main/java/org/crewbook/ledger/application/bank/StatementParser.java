package org.crewbook.ledger.application.bank;

import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/** Opens the file of a bank statement, in whichever format the bank wrote it. */
public interface StatementParser {

    /** A file that has been opened. */
    interface Statement {

        /** The same for two files that word their lines alike. */
        String format();

        /** Nothing, for a format that has no columns to choose. */
        Optional<Table> table();

        List<BankLine> lines(StatementLayout layout, Unit unit, Findings findings);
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
