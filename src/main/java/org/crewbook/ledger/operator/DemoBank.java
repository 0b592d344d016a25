package org.crewbook.ledger.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.BankLineQueries;
import org.crewbook.ledger.application.bank.BankLineView;
import org.crewbook.ledger.application.bank.ReconciliationService;
import org.crewbook.ledger.application.bank.ShownPair;
import org.crewbook.ledger.application.bank.StatementImport;
import org.crewbook.ledger.application.bank.StatementLayout;
import org.crewbook.ledger.application.bank.StatementReader;
import org.crewbook.ledger.application.dues.ChargeFilter;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Unit;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** Two invented bank statements: one reconciled, and one that overlaps it and leaves some lines to try. */
@Component
@Profile(DemoScenario.PROFILE)
class DemoBank {

    private final StatementReader reader;
    private final StatementImport statements;
    private final BankLineQueries lines;
    private final ReconciliationService reconciliation;
    private final ChargeQueries dues;
    private final SettingsService settings;

    DemoBank(
            StatementReader reader,
            StatementImport statements,
            BankLineQueries lines,
            ReconciliationService reconciliation,
            ChargeQueries dues,
            SettingsService settings) {
        this.reader = reader;
        this.statements = statements;
        this.lines = lines;
        this.reconciliation = reconciliation;
        this.dues = dues;
        this.settings = settings;
    }

    void reconcile(Actor treasurer, Unit unit, UUID generalFund) {
        String first = "Date;Name;Description;Amount\n"
                + line(20, "Harbour Lettings;Rent R2041;-980,00")
                + line(12, "City of Exampleton;Neighbourhood grant;300,00")
                + line(9, "Example Bank;Account fee;-4,50");
        upload(treasurer, first, unit);
        reconciliation.confirmAll(
                treasurer,
                lines.list(treasurer, BankLineView.Status.OPEN, Paging.first()).items().stream()
                        .flatMap(line -> Stream.ofNullable(line.match().candidate())
                                .map(candidate -> ShownPair.of(line, candidate)))
                        .toList());
        lines.list(treasurer, BankLineView.Status.OPEN, Paging.first())
                .items()
                .forEach(line -> reconciliation.record(treasurer, line.id(), generalFund, null));

        String reference = dues.list(treasurer, ChargeFilter.UNPAID, Paging.first())
                .items()
                .get(0)
                .reference();
        upload(
                treasurer,
                first
                        + line(1, "S Whitlock;Dues " + reference + ";25,00")
                        + line(0, "Brightwatt Energy;Electricity;-86,20"),
                unit);
    }

    private String line(int daysAgo, String rest) {
        return settings.today().minusDays(daysAgo) + ";" + rest + "\n";
    }

    private void upload(Actor treasurer, String csv, Unit unit) {
        statements.add(
                treasurer,
                reader.read(treasurer, csv.getBytes(UTF_8), "Example Bank", unit, StatementLayout.UNKNOWN),
                repeat -> false);
    }
}
