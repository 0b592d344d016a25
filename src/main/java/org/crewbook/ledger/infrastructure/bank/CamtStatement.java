package org.crewbook.ledger.infrastructure.bank;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.AmountColumn;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Xml;

/** An ISO 20022 report (camt.052), statement (.053) or notification (.054), of any version. Where a refusal names a line, it is the number of the entry. */
final class CamtStatement {

    private static final Map<String, String> ENTRIES = Map.of(
            "BkToCstmrAcctRpt", "Rpt/Ntry", "BkToCstmrStmt", "Stmt/Ntry", "BkToCstmrDbtCdtNtfctn", "Ntfctn/Ntry");

    private CamtStatement() {}

    /** Only booked entries count. A batch whose parts add up to it becomes one line for each part. */
    static List<BankLine> lines(Xml document, Unit unit, List<Violation> warnings) {
        String kind = Stream.of("BkToCstmrStmt", "BkToCstmrAcctRpt", "BkToCstmrDbtCdtNtfctn")
                .filter(name -> !document.anywhere(name).isEmpty())
                .findFirst()
                .orElseThrow(() -> FileRefusals.of("BANK.NOT_CAMT"));
        List<Xml> entries = document.anywhere(kind).stream()
                .flatMap(message -> message.all(requireNonNull(ENTRIES.get(kind))).stream())
                .toList();
        List<BankLine> lines = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            if (Set.of("BOOK", "").contains(entries.get(index).text("Sts"))) {
                lines.addAll(linesOf(entries.get(index), index + 1, unit));
            } else {
                warnings.add(Violation.of("BANK.NOT_BOOKED").with("line", index + 1));
            }
        }
        return lines;
    }

    private static List<BankLine> linesOf(Xml entry, int number, Unit unit) {
        String day = entry.text("BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm");
        LocalDate date = DateColumn.read(
                        List.of(new Sheet.Cell(
                                number, day.substring(0, Math.min(day.length(), "2027-01-31".length())))),
                        Optional.of(DateColumn.DateOrder.YMD))
                .get(0);
        String direction = entry.text("CdtDbtInd");
        Money total = amountOf(
                entry.first("Amt").orElseThrow(() -> FileRefusals.onLine("FILE.NOT_AN_AMOUNT", "amount", number, "")),
                direction,
                number,
                unit);
        List<Xml> parts = entry.all("NtryDtls/TxDtls");
        List<BankLine> split = parts.stream()
                .flatMap(part -> part
                        .first("Amt", "AmtDtls/TxAmt/Amt")
                        .filter(amount -> amount.attribute("Ccy").equals(unit.code()))
                        .stream()
                        .map(amount -> amountOf(
                                amount, Fields.given(part.text("CdtDbtInd")).orElse(direction), number, unit))
                        .map(amount -> new BankLine(date, amount, detailsOf(List.of(part), entry, amount))))
                .toList();
        boolean addsUp = split.size() > 1
                && split.size() == parts.size()
                && split.stream()
                        .map(BankLine::amount)
                        .reduce(Money::plus)
                        .orElseThrow()
                        .equals(total);
        return addsUp ? split : List.of(new BankLine(date, total, detailsOf(parts, entry, total)));
    }

    private static Money amountOf(Xml amount, String direction, int number, Unit unit) {
        if (!amount.attribute("Ccy").equals(unit.code())) {
            throw FileRefusals.onLine("BANK.OTHER_CURRENCY", "currency", number, amount.attribute("Ccy"));
        }
        if (!Set.of("CRDT", "DBIT").contains(direction)) {
            throw FileRefusals.onLine("BANK.NOT_A_DIRECTION", "file", number, direction);
        }
        if (!amount.ownText().matches("[0-9]*\\.?[0-9]+")) {
            throw FileRefusals.onLine("FILE.NOT_AN_AMOUNT", "amount", number, amount.ownText());
        }
        Money money = AmountColumn.read(
                        List.of(new Sheet.Cell(number, amount.ownText())),
                        unit,
                        Optional.of(AmountColumn.DecimalMark.POINT))
                .get(0);
        return direction.equals("DBIT") ? money.negated() : money;
    }

    private static String detailsOf(List<Xml> parts, Xml entry, Money amount) {
        String party = amount.isPositive() ? "RltdPties/Dbtr/" : "RltdPties/Cdtr/";
        Stream<String> texts = parts.stream()
                .flatMap(part -> Stream.of(
                        part.text(party + "Nm", party + "Pty/Nm"),
                        part.all("RmtInf/Ustrd").stream().map(Xml::ownText).collect(Collectors.joining(" ")),
                        part.text("RmtInf/Strd/CdtrRefInf/Ref"),
                        part.text("Refs/EndToEndId").replace("NOTPROVIDED", "")));
        return Fields.given(texts.filter(text -> !text.isEmpty()).distinct().collect(Collectors.joining(" · ")))
                .orElseGet(() -> entry.text("AddtlNtryInf"));
    }
}
