package org.crewbook.ledger.infrastructure.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.ledger.application.bank.Findings;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.LineMarks;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.AmountColumn;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.Xml;

/** One booking of a camt file: a payment, or a batch of them. */
record CamtEntry(Xml entry, int number, Unit unit) {

    private static final String[] CHARGES = {"Chrgs/TtlChrgsAndTaxAmt", "Chrgs/Rcrd/Amt", "Chrgs/Amt"};

    static LocalDate dateOf(String written, int number) {
        String day = written.substring(0, Math.min(written.length(), "2027-01-31".length()));
        return DateColumn.read(List.of(new Sheet.Cell(number, day)), Optional.of(DateColumn.DateOrder.YMD))
                .get(0);
    }

    static Money amountOf(Xml amount, String direction, int number, Unit unit) {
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

    boolean isBooked() {
        return Set.of("BOOK", "").contains(entry.text("Sts"));
    }

    /** A batch becomes a line for each payment if they add up to it, perhaps after the fee that it states. */
    List<BankLine> lines(Findings findings) {
        LocalDate date = dateOf(entry.text("BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm"), number);
        String direction = entry.text("CdtDbtInd");
        Money total = amountOf(
                entry.first("Amt").orElseThrow(() -> FileRefusals.onLine("FILE.NOT_AN_AMOUNT", "amount", number, "")),
                direction,
                number,
                unit);
        List<Xml> parts = entry.all("NtryDtls/TxDtls");
        List<BankLine> whole = List.of(lineOf(date, total, parts));
        if (parts.size() < 2) {
            return whole;
        }
        List<BankLine> split = new ArrayList<>();
        for (Xml part : parts) {
            part.first("Amt", "AmtDtls/TxAmt/Amt")
                    .filter(this::isInUnit)
                    .map(amount -> amountOf(
                            amount, Fields.given(part.text("CdtDbtInd")).orElse(direction), number, unit))
                    .ifPresent(amount -> split.add(lineOf(date, amount, List.of(part))));
        }
        Money sum = split.stream().map(BankLine::amount).reduce(Money.zero(unit), Money::plus);
        Money fee = sum.minus(total);
        if (split.size() < parts.size() || !(fee.isZero() || isStatedFee(fee, parts))) {
            findings.warn(Violation.of("BANK.BATCH_NOT_SPLIT")
                    .with("line", number)
                    .with("stated", total)
                    .with("found", sum));
            return whole;
        }
        if (!fee.isZero()) {
            split.add(new BankLine(
                    date,
                    fee.negated(),
                    joined(Stream.of("Bank fee", entry.text("AddtlNtryInf"))),
                    LineMarks.NONE.withId(entry.text("AcctSvcrRef"))));
        }
        return split.stream()
                .map(line -> line.marked(line.marks().inBatchOf(total)))
                .toList();
    }

    private boolean isStatedFee(Money fee, List<Xml> parts) {
        return fee.equals(chargesIn(entry))
                || fee.equals(parts.stream().map(this::chargesIn).reduce(Money.zero(unit), Money::plus));
    }

    private Money chargesIn(Xml element) {
        return Arrays.stream(CHARGES)
                .map(element::all)
                .filter(amounts -> !amounts.isEmpty())
                .findFirst()
                .orElse(List.of())
                .stream()
                .filter(this::isInUnit)
                .map(amount -> amountOf(amount, "CRDT", number, unit))
                .reduce(Money.zero(unit), Money::plus);
    }

    private boolean isInUnit(Xml amount) {
        return amount.attribute("Ccy").equals(unit.code());
    }

    private BankLine lineOf(LocalDate date, Money amount, List<Xml> parts) {
        boolean returned = entry.text("RvslInd").matches("true|1")
                || parts.stream().anyMatch(part -> part.first("RtrInf").isPresent());
        String other = amount.isPositive() ? "Dbtr" : "Cdtr";
        String own = amount.isPositive() ? "Cdtr" : "Dbtr";
        // A return keeps the roles of the payment that it undoes, or swaps them, as the bank sees fit.
        List<String> named = returned ? List.of(own, other) : List.of(other);
        Stream<String> texts = Stream.concat(
                parts.stream().flatMap(part -> textsOf(part, named)), Stream.of(entry.text("AddtlNtryInf")));
        LineMarks marks = LineMarks.NONE.withId(entry.text("AcctSvcrRef"));
        if (parts.size() == 1) {
            Xml part = parts.get(0);
            marks = marks.id().isEmpty() ? marks.withId(part.text("Refs/AcctSvcrRef")) : marks;
            marks = marks.withParty(part.text("RltdPties/" + named.get(0) + "Acct/Id/IBAN"));
            marks = returned ? marks.returnedFor(reasonOf(part)) : marks;
        } else if (returned) {
            marks = marks.returnedFor("");
        }
        return new BankLine(date, amount, joined(texts), marks);
    }

    private static Stream<String> textsOf(Xml part, List<String> parties) {
        Stream<String> names = parties.stream()
                .flatMap(party -> Stream.of("RltdPties/" + party, "RltdPties/Ultmt" + party))
                .map(party -> part.text(party + "/Nm", party + "/Pty/Nm"));
        Stream<String> structured = Stream.of("CdtrRefInf/Ref", "RfrdDocInf/Nb", "AddtlRmtInf")
                .flatMap(path -> part.all("RmtInf/Strd/" + path).stream())
                .map(Xml::ownText);
        return Stream.of(
                        names,
                        Stream.of(part.all("RmtInf/Ustrd").stream()
                                .map(Xml::ownText)
                                .collect(Collectors.joining(" "))),
                        structured,
                        Stream.of(part.text("Refs/EndToEndId").replace("NOTPROVIDED", ""), reasonOf(part)),
                        part.all("RtrInf/AddtlInf").stream().map(Xml::ownText),
                        Stream.of(part.text("AddtlTxInf")))
                .flatMap(texts -> texts);
    }

    private static String reasonOf(Xml part) {
        return part.text("RtrInf/Rsn/Cd", "RtrInf/Rsn/Prtry");
    }

    private static String joined(Stream<String> texts) {
        return texts.filter(text -> !text.isEmpty()).distinct().collect(Collectors.joining(" · "));
    }
}
