package org.crewbook.ledger.infrastructure.bank;

import java.sql.Statement;
import org.crewbook.ledger.application.bank.StatementParser;
import org.crewbook.sheets.Archive;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Opens one statement, or a zip file of them. */
@Component
class BankFileParser implements StatementParser {

    @Override
    public Statement open(byte[] file, @Nullable String encoding) {
        return Archive.of(file)
                .filter(Archive::isPlain)
                .map(archive -> ZippedStatements.of(archive, encoding))
                .orElseGet(() -> StatementFile.of(file, encoding));
    }
}
