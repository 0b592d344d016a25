package org.crewbook.ledger.application.bank;

import java.util.List;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Secrets;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** How the columns were read when a bank account's statement last came with the same headers. */
@Component
class KnownLayouts {
    private final JdbcClient jdbc;

    KnownLayouts(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    StatementLayout findOr(String bank, List<String> headers, StatementLayout likely) {
        return jdbc.sql("SELECT layout FROM bank_layout WHERE headers = ?")
                .param(keyOf(bank, headers))
                .query(String.class)
                .optional()
                .map(stored -> StatementLayout.parse(stored, likely))
                .orElse(likely);
    }

    void remember(String bank, List<String> headers, StatementLayout layout) {
        String key = keyOf(bank, headers);
        jdbc.sql("DELETE FROM bank_layout WHERE headers = ?").param(key).update();
        jdbc.sql("INSERT INTO bank_layout (headers, layout) VALUES (?, ?)")
                .params(key, layout.stored())
                .update();
    }

    private static String keyOf(String bank, List<String> headers) {
        return Secrets.hash(Folding.of(bank + "\n" + String.join("\n", headers)));
    }
}
