package org.crewbook.platform.database;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Runs the queries of an integrity check. Each finds what is wrong: its name, what was found, and what should have been. */
public final class FaultQueries {
    private static final int MOST_OF_A_KIND = 100;

    private FaultQueries() {}

    /** The keys are the violations' codes. */
    public static List<Violation> run(JdbcClient jdbc, Map<String, String> queries) {
        List<Violation> faults = new ArrayList<>();
        new TreeMap<>(queries)
                .forEach((code, query) -> faults.addAll(jdbc.sql(query + " LIMIT " + MOST_OF_A_KIND)
                        .query((row, number) -> Violation.of(code)
                                .with("name", row.getString(1))
                                .with("found", plain(row.getBigDecimal(2)))
                                .with("expected", plain(row.getBigDecimal(3))))
                        .list()));
        return faults;
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
