package org.crewbook.ledger.infrastructure.bank;

import java.sql.Statement;
import org.crewbook.ledger.application.bank.StatementParser;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads sheets and camt.053. */
@Component
class BankFileParser implements StatementParser {

    @Override
    public Statement open(byte[] file, @Nullable String encoding) {
        return StatementFile.of(file, encoding);
    }
}
