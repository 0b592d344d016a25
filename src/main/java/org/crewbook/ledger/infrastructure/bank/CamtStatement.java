package org.crewbook.ledger.infrastructure.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.application.bank.Findings;
import org.crewbook.ledger.domain.bank.AccountNumbers;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.Xml;

/**
 * An ISO 20022 report (camt.052), statement (.053) or notification (.054), of any version and for any number of
 * accounts. Where a refusal names a line, it is the number of the entry.
 */
final class CamtStatement {

    private static final List<List<String>> REPORTS = List.of(
            List.of("BkToCstmrStmt", "Stmt"),
            List.of("BkToCstmrAcctRpt", "Rpt"),
            List.of("BkToCstmrDbtCdtNtfctn", "Ntfctn"));

    private final Unit unit;
    private final Findings findings;
    private final List<BankLine> lines = new ArrayList<>();
    private int entries;

    private CamtStatement(Unit unit, Findings findings) {
        this.unit = unit;
        this.findings = findings;
    }

    /** Only booked entries count. An account in another currency is left out, unless all are. */
    static List<BankLine> lines(Xml document, Unit unit, Findings findings) {
        List<String> names = REPORTS.stream()
                .filter(kind -> !document.anywhere(kind.get(0)).isEmpty())
                .findFirst()
                .orElseThrow(() -> FileRefusals.of("BANK.NOT_CAMT"));
        List<Xml> reports = document.anywhere(names.get(0)).stream()
                .flatMap(message -> message.all(names.get(1)).stream())
                .toList();
        boolean anyInUnit =
                reports.stream().anyMatch(report -> currencyOf(report).equals(unit.code()));
        CamtStatement statement = new CamtStatement(unit, findings);
        for (Xml report : reports) {
            if (!anyInUnit || currencyOf(report).equals(unit.code())) {
                statement.read(report);
            } else if (!report.all("Ntry").isEmpty()) {
                findings.warn(Violation.of("BANK.ACCOUNT_LEFT_OUT")
                        .with("account", accountOf(report))
                        .with("currency", currencyOf(report)));
                statement.entries += report.all("Ntry").size();
            }
        }
        return statement.lines;
    }

    private void read(Xml report) {
        String account = accountOf(report);
        Optional<Money> running = balance(report, "OPBD", "PRCD").flatMap(this::amountOf);
        for (Xml written : report.all("Ntry")) {
            CamtEntry entry = new CamtEntry(written, ++entries, unit);
            if (!entry.isBooked()) {
                findings.warn(Violation.of("BANK.NOT_BOOKED").with("line", entries));
                continue;
            }
            for (BankLine line : entry.lines(findings)) {
                running = running.map(line.amount()::plus);
                lines.add(line.marked(line.marks().ofAccount(account).withBalance(running.orElse(null))));
            }
        }
        Optional<Xml> closing = balance(report, "CLBD");
        Optional<Money> stated = closing.flatMap(this::amountOf);
        if (stated.isPresent()) {
            running.ifPresent(found -> findings.compare(entries, stated.get(), found));
            new Checks()
                    .run(() -> findings.noteClosing(
                            account, CamtEntry.dateOf(closing.get().text("Dt/Dt", "Dt/DtTm"), entries), stated.get()));
        }
    }

    /** A balance that cannot be read proves nothing. */
    private Optional<Money> amountOf(Xml balance) {
        return new Checks()
                .attempt(
                        () -> balance.first("Amt")
                                .map(amount -> CamtEntry.amountOf(amount, balance.text("CdtDbtInd"), entries, unit)),
                        Optional.empty());
    }

    private static Optional<Xml> balance(Xml report, String... codes) {
        return report.all("Bal").stream()
                .filter(balance -> List.of(codes).contains(balance.text("Tp/CdOrPrtry/Cd")))
                .findFirst();
    }

    private static String accountOf(Xml report) {
        return AccountNumbers.compact(report.text("Acct/Id/IBAN", "Acct/Id/Othr/Id"));
    }

    private static String currencyOf(Xml report) {
        return report.first("Ntry/Amt").map(amount -> amount.attribute("Ccy")).orElse("");
    }
}
